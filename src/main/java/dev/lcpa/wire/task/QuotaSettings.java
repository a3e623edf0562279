package dev.lcpa.wire.task;

import dev.lcpa.quota.QuotaPlanner;
import dev.lcpa.quota.Uplink;
import dev.lcpa.wire.Messages;
import dev.lcpa.wire.Violations;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the uplink is to be shared out, in either form of a request and in the controller's settings. */
public record QuotaSettings(
        @Schema(
                description =
                        "The most that the percentages add up to. Default 90 with resourceBlocks, and 100 without.")
        @Min(1)
        @Max(100)
        @Nullable
        Integer bandPercent,

        @Schema(description = "The least percentage for any slice. Default 0.") @Min(0) @Max(100) @Nullable
        Integer minPercent,

        @Schema(description = Messages.SLACK) @PositiveOrZero @Max(value = 1, message = Messages.A_SHARE) @Nullable
        Double slack) {

    /** Of checked fields. */
    public QuotaPlanner toPlanner(@Nullable Integer resourceBlocks) {
        return new QuotaPlanner(Uplink.of(resourceBlocks, bandPercent, minPercent), slack, true);
    }

    /** Reports too many slices at the pointer of the list that names them, or too little room for their least. */
    public void checkRoom(@Nullable Integer resourceBlocks, int slices, String pointer, Violations violations) {
        if (slices > Uplink.MOST_SLICES) {
            violations.add(
                    pointer,
                    "must be in at most %s slices, since a quota is a whole percentage, but are in %s; give some the same slice"
                            .formatted(Uplink.MOST_SLICES, slices));
        } else if (Stream.of("/link/resourceBlocks", "/bandPercent", "/minPercent")
                .noneMatch(violations::has)) {
            Uplink.of(resourceBlocks, bandPercent, minPercent)
                    .objectionTo(slices)
                    .ifPresent(objection -> violations.add("/minPercent", objection));
        }
    }
}
