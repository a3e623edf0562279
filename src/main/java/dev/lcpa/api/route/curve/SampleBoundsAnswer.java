package dev.lcpa.api.route.curve;

import dev.lcpa.api.route.curve.SampleBoundsRequest.UserConfidences;
import dev.lcpa.learning.UncertaintySampling.Assessment;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(name = "SampleBounds", description = "Each user's sample bounds, ready for an allocation request.")
record SampleBoundsAnswer(
        @Schema(description = "In the order of the request.")
        List<UserBounds> users) {

    @Schema(description = "What one user's data is worth to the model.")
    record UserBounds(
            @Schema(description = "As in the request.") String id,

            @Schema(description = "The statistic of its confidences, from 0 to 1.")
            double score,

            @Schema(
                    description =
                            "uncertain: its data is wanted. confident: the model knows it already. neutral: no bounds.",
                    allowableValues = {"uncertain", "neutral", "confident"})
            String verdict,

            @Schema(description = "The fewest samples that it should send.")
            double minSamples,

            @Schema(description = "The most samples that it should send; absent for no bound.") @Nullable
            Double maxSamples,

            @Schema(description = "The share of its history to use when the curve is measured, from 0 to 1.")
            double historyShare,

            @Schema(description = "That share of its historicalSamples, in samples, if it gave them.") @Nullable
            Double fittingSamples) {

        static UserBounds of(UserConfidences user, Assessment assessment) {
            double most = assessment.bounds().maxSamples();
            Double history = user.historicalSamples();
            return new UserBounds(
                    user.id(),
                    assessment.score(),
                    assessment.verdict().name().toLowerCase(Locale.ROOT),
                    assessment.bounds().minSamples(),
                    Double.isFinite(most) ? most : null,
                    assessment.historyShare(),
                    history == null ? null : history * assessment.historyShare());
        }
    }

    static SampleBoundsAnswer of(SampleBoundsRequest request) {
        List<UserConfidences> users = request.users();
        List<Assessment> assessments = request.toSampling()
                .assess(users.stream().map(UserConfidences::toConfidences).toList());
        return new SampleBoundsAnswer(IntStream.range(0, users.size())
                .mapToObj(user -> UserBounds.of(users.get(user), assessments.get(user)))
                .toList());
    }
}
