package dev.lcpa.learning;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import java.util.Optional;

/**
 * The least error that measurements can show, where they found none at some size. No mistake among n validation samples
 * means an error of about 1 / (n + 2), by Laplace's rule of succession.
 *
 * @param zeroAt the first size with no error
 */
record Resolution(double zeroAt, double leastError) {

    /** An error rate of this share of the least is a 0 that was clipped or rounded. */
    private static final double AS_GOOD_AS_ZERO = 1e-3;

    /** Requests do not say, so this is the paper's split of two thirds to train and one to validate. */
    static double validationSamples(double largestSize) {
        return largestSize / 2;
    }

    /** Empty if every size has an error. */
    static Optional<Resolution> of(MeasuredCurve measured) {
        double bySize = measured.unit() / (validationSamples(measured.largest().samples()) + 2);
        double zero = measured.metric() == Metric.LOSS ? 0 : AS_GOOD_AS_ZERO * bySize;
        // A smaller error that was measured shows a larger validation set.
        double least = measured.points().stream()
                .filter(point -> point.error() > zero)
                .mapToDouble(point -> point.error() / 2)
                .reduce(bySize, Math::min);
        return measured.means().stream()
                .filter(mean -> mean.error() <= zero)
                .findFirst()
                .map(mean -> new Resolution(mean.samples(), least));
    }

    /** The curve with a floor of the least error, and with its own error at the smallest size if that is more. */
    Curve floored(Curve curve, double smallestSize) {
        double lift = leastError - curve.c();
        return lift <= 0
                ? curve
                : new Curve(Math.max(0, curve.a() - lift * Math.pow(smallestSize, curve.b())), curve.b(), leastError);
    }
}
