package dev.lcpa.api.wire.cell;

import dev.lcpa.cell.Warning;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(name = "Warning", description = "Something to know about an answer that is still valid.")
public record WarningAnswer(
        @Schema(description = "The kind of warning; stable.", example = "suspect-unit")
        String code,

        @Schema(description = "The cause and the likely fix.")
        String detail) {

    public static List<WarningAnswer> of(List<Warning> warnings) {
        return warnings.stream()
                .map(warning -> new WarningAnswer(warning.code(), warning.detail()))
                .toList();
    }
}
