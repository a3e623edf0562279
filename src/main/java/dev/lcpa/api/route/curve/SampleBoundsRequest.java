package dev.lcpa.api.route.curve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lcpa.learning.UncertaintySampling;
import dev.lcpa.learning.UncertaintySampling.Statistic;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import dev.lcpa.wire.Messages;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "How sure a task's model is of each user's validation samples.")
record SampleBoundsRequest(
        @Schema(description = "The users of one task.") @NotEmpty(message = Messages.NOT_EMPTY) @Limited(Limit.USERS)
        List<@Valid UserConfidences> users,

        @Schema(description = "How a user's confidences become its score. Default minimum.") @Nullable
        Statistic statistic,

        @Schema(description = "A lower score is uncertain; from 0 to 1. Default 0.5.") @PositiveOrZero @Max(1) @Nullable
        Double uncertainBelow,

        @Schema(description = "A higher score is confident; from 0 to 1. Default 0.9.")
        @PositiveOrZero
        @Max(1)
        @Nullable
        Double confidentAbove,

        @Schema(description = "The bounds of an uncertain user. Default 100 to 10,000.") @Valid @Nullable
        Range uncertain,

        @Schema(description = "The bounds of a confident user. Default 0 to 10.") @Valid @Nullable
        Range confident) {

    @Schema(description = "One user's predictions: confidences or softmax, not both.")
    record UserConfidences(
            @Schema(description = "Unique text, returned unchanged.")
            @NotNull
            @Size(min = 1, max = 256, message = Messages.ID_LENGTH)
            String id,

            @Schema(description = "For each sample, the probability of its predicted label, from 0 to 1.")
            double @Nullable [] confidences,

            @Schema(description = "For each sample, the probabilities of all labels, which sum to 1.")
            double @Nullable [][] softmax,

            @Schema(description = "The size of its history, in samples, to get fittingSamples.")
            @PositiveOrZero
            @Nullable
            Double historicalSamples) {

        double[] toConfidences() {
            return confidences != null ? confidences : UncertaintySampling.confidencesOf(requireNonNull(softmax));
        }
    }

    @Schema(name = "SampleRange", description = "The sample bounds that a verdict gives.")
    record Range(
            @Schema(description = "The fewest samples to send.") @NotNull @PositiveOrZero
            Double minSamples,

            @Schema(description = "The most samples to send.") @NotNull @PositiveOrZero
            Double maxSamples) {

        UncertaintySampling.Bounds toBounds() {
            return new UncertaintySampling.Bounds(minSamples, maxSamples);
        }
    }

    double lowThreshold() {
        return requireNonNullElse(uncertainBelow, UncertaintySampling.DEFAULTS.uncertainBelow());
    }

    double highThreshold() {
        return requireNonNullElse(confidentAbove, UncertaintySampling.DEFAULTS.confidentAbove());
    }

    UncertaintySampling toSampling() {
        UncertaintySampling defaults = UncertaintySampling.DEFAULTS;
        return new UncertaintySampling(
                requireNonNullElse(statistic, defaults.statistic()),
                lowThreshold(),
                highThreshold(),
                uncertain == null ? defaults.uncertain() : uncertain.toBounds(),
                confident == null ? defaults.confident() : confident.toBounds());
    }
}
