package dev.lcpa.controller.station;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A network slice, as TS 23.003 §28.4.2 names it.
 *
 * @param plmn the network's country code and network code
 * @param sst the slice's service type
 * @param sd the slice differentiator, if it has one
 */
public record SliceId(
        @NotNull @Pattern(regexp = "[0-9]{5,6}", message = "must be five or six digits, such as \"00101\"")
        String plmn,

        @NotNull @Min(0) @Max(255) Integer sst,

        @Min(0)
        @Max(value = 0xFFFFFE, message = "must be at most {value}; leave it out for a slice that has none")
        @Nullable
        Integer sd) {

    /** Such as {@code 00101/1/42}. */
    public String name() {
        return plmn + "/" + sst + (sd == null ? "" : "/" + sd);
    }
}
