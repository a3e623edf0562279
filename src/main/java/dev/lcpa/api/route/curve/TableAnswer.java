package dev.lcpa.api.route.curve;

import dev.lcpa.learning.csv.PointTable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;

@Schema(name = "FitTable", description = "What was made of a CSV file's columns.")
record TableAnswer(
        @Schema(description = "The names of all its columns.")
        List<String> columns,

        @Schema(description = "The column that gave the sizes.")
        String sizeColumn,

        @Schema(description = "The column that gave the errors, or one for each fold.")
        List<String> valueColumns,

        @Schema(
                description =
                        "What those held: error, accuracy, score, loss or negated loss. The error is one minus an accuracy or a score.")
        String readAs,

        @Schema(description = "Always empty: a file of several curves is refused, and the problem lists them.")
        List<String> curves) {

    static TableAnswer of(PointTable read) {
        return new TableAnswer(
                read.columns(),
                read.sizeColumn(),
                read.valueColumns(),
                read.reading().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                List.of());
    }
}
