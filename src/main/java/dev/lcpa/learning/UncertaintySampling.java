package dev.lcpa.learning;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Bounds each user's upload by how much its data can still teach the model (the paper's Sections II and VII-D). A
 * sample's confidence is the probability that the model gives to its predicted label.
 *
 * @param uncertainBelow a user who scores less has data that the model has yet to learn
 * @param confidentAbove a user who scores more has data that the model already knows
 */
public record UncertaintySampling(
        Statistic statistic, double uncertainBelow, double confidentAbove, Bounds uncertain, Bounds confident) {

    /** The paper's thresholds, and the bounds of its non-IID experiment. */
    public static final UncertaintySampling DEFAULTS =
            new UncertaintySampling(Statistic.MINIMUM, 0.5, 0.9, new Bounds(100, 10_000), new Bounds(0, 10));

    private static final Bounds NONE = new Bounds(0, Double.POSITIVE_INFINITY);

    /** How a user's confidences become one score. */
    public enum Statistic {
        MINIMUM,
        MEAN,
        MEDIAN;

        double of(double[] confidences) {
            return switch (this) {
                case MINIMUM -> StatUtils.min(confidences);
                case MEAN -> StatUtils.mean(confidences);
                case MEDIAN -> new Median().evaluate(confidences);
            };
        }
    }

    /** What the model makes of a user's data. */
    public enum Verdict {
        UNCERTAIN,
        NEUTRAL,
        CONFIDENT
    }

    /** A user's sample bounds; {@code maxSamples} is infinite for none. */
    public record Bounds(double minSamples, double maxSamples) {

        public Bounds {
            if (!(minSamples >= 0 && Double.isFinite(minSamples) && maxSamples >= minSamples)) {
                throw new IllegalArgumentException("bounds must satisfy 0 <= minSamples <= maxSamples");
            }
        }
    }

    /** One user's result; {@code historyShare} is the part of its history to use when the curve is measured. */
    public record Assessment(double score, Verdict verdict, Bounds bounds, double historyShare) {}

    public UncertaintySampling {
        if (!(uncertainBelow >= 0 && uncertainBelow <= confidentAbove && confidentAbove <= 1)) {
            throw new IllegalArgumentException("thresholds must satisfy 0 <= uncertainBelow <= confidentAbove <= 1");
        }
    }

    /** The confidence of each sample, from the model's class probabilities for it. */
    public static double[] confidencesOf(double[][] softmaxRows) {
        return Arrays.stream(softmaxRows).mapToDouble(StatUtils::max).toArray();
    }

    /**
     * Assesses the users of one task. Their history shares follow their upper bounds, so that the curve is measured on
     * the same mix of data that will arrive.
     */
    public List<Assessment> assess(List<double[]> confidencesByUser) {
        double[] scores = confidencesByUser.stream().mapToDouble(this::scoreOf).toArray();
        double largest = Arrays.stream(scores)
                .map(score -> expectedUpload(verdictOn(score)))
                .max()
                .orElse(0);
        return Arrays.stream(scores)
                .mapToObj(score -> {
                    Verdict verdict = verdictOn(score);
                    double upload = expectedUpload(verdict);
                    return new Assessment(score, verdict, boundsOf(verdict), upload == largest ? 1 : upload / largest);
                })
                .toList();
    }

    private double scoreOf(double[] confidences) {
        if (confidences.length == 0 || !Arrays.stream(confidences).allMatch(value -> value >= 0 && value <= 1)) {
            throw new IllegalArgumentException("each user needs at least one confidence, all from 0 to 1");
        }
        return statistic.of(confidences);
    }

    private Verdict verdictOn(double score) {
        if (score < uncertainBelow) {
            return Verdict.UNCERTAIN;
        }
        return score > confidentAbove ? Verdict.CONFIDENT : Verdict.NEUTRAL;
    }

    private Bounds boundsOf(Verdict verdict) {
        return switch (verdict) {
            case UNCERTAIN -> uncertain;
            case NEUTRAL -> NONE;
            case CONFIDENT -> confident;
        };
    }

    /** A neutral user has no upper bound, and counts like one with the larger of the two. */
    private double expectedUpload(Verdict verdict) {
        return Math.min(boundsOf(verdict).maxSamples(), Math.max(uncertain.maxSamples(), confident.maxSamples()));
    }
}
