package dev.lcpa.api.route.curve;

import dev.lcpa.api.wire.cell.CurveAnswer;
import dev.lcpa.api.wire.cell.WarningAnswer;
import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Match;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(name = "CurveMatches", description = "Catalogue entries by their distance from the points.")
record MatchesAnswer(
        @Schema(description = "The nearest first.") List<Entry> matches,

        @Schema(description = "Empty if there is nothing to say.")
        List<WarningAnswer> warnings) {

    @Schema(name = "CurveMatch", description = "How well one entry describes the points.")
    record Entry(
            @Schema(description = "The entry's name.") String name,
            CurveAnswer curve,

            @Schema(description = "The root mean square difference in error rate.")
            double distance,

            @Schema(description = "The entry's mean error rate less the measured one; negative is too hopeful.")
            double bias,

            @Schema(description = "How many of the points lie in the entry's valid range.")
            int pointsInRange,

            @Schema(description = "Whether the distance is at most 0.005 plus 15% of the mean measured error.")
            boolean close) {

        static Entry of(Match match) {
            return new Entry(
                    match.entry().name(),
                    CurveAnswer.of(match.entry().curve()),
                    match.distance(),
                    match.bias(),
                    match.pointsInRange(),
                    match.close());
        }
    }

    static MatchesAnswer of(List<Match> ranked, int limit) {
        Match nearest = ranked.get(0);
        List<Warning> warnings = nearest.close()
                ? List.of()
                : List.of(new Warning(
                        "no-close-match",
                        "Even the nearest entry, '%s', misses the points by %s. Fit the points instead."
                                .formatted(nearest.entry().name(), Figures.brief(nearest.distance()))));
        return new MatchesAnswer(ranked.stream().limit(limit).map(Entry::of).toList(), WarningAnswer.of(warnings));
    }
}
