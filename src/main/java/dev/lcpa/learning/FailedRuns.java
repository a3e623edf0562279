package dev.lcpa.learning;

import dev.lcpa.cell.Metric;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the training runs that diverged. Such a run is far above what is usual at its size, by more than healthy runs
 * scatter and by more than a small validation set explains. Only medians are used, since one such run spoils any mean.
 */
final class FailedRuns {

    /** A failed run exceeds the usual error by this share of it, and by this much of an error rate besides. */
    private static final Tolerance FAR_ABOVE = new Tolerance(0.05, 0.5);

    /** In median distances of a run from the median at its size. That is over three standard deviations. */
    private static final double SCATTERS = 5;

    private static final double GAP = 3;

    private static final double STANDARD_DEVIATIONS = 3;

    /** The runs at each size, by rising size and then by rising error. */
    private final List<List<Measurement>> bySize;

    private final Metric metric;
    private final double unit;
    private final double scatter;
    private final double validationSamples;

    private FailedRuns(List<Measurement> points, Metric metric) {
        this.metric = metric;
        bySize = List.copyOf(points.stream()
                .sorted(Measurement.BY_SIZE)
                .collect(Collectors.groupingBy(Measurement::samples, TreeMap::new, Collectors.toList()))
                .values());
        // The highest error would be that of a failed run.
        unit = MeasuredCurve.unitOf(metric, medianAt(0));
        scatter = scatter();
        validationSamples = Resolution.validationSamples(sizeAt(bySize.size() - 1));
    }

    /** By rising size. Runs at two sizes always remain, if there were as many. */
    static List<Measurement> among(List<Measurement> points, Metric metric) {
        FailedRuns runs = new FailedRuns(points, metric);
        return IntStream.range(0, runs.bySize.size())
                .boxed()
                .flatMap(size -> runs.failedAt(size).stream())
                .toList();
    }

    /** The runs above the first gap that leads far above the usual. With no gap, high runs are the tail of the others. */
    private List<Measurement> failedAt(int size) {
        List<Measurement> runs = bySize.get(size);
        double usual = usualAt(size);
        for (int i = 0; i < runs.size(); i++) {
            double error = runs.get(i).error();
            if (isFarAbove(error, usual) && (i == 0 || error - runs.get(i - 1).error() > GAP * scatter)) {
                return runs.subList(i, runs.size());
            }
        }
        return List.of();
    }

    private boolean isFarAbove(double error, double usual) {
        double excess = error - usual;
        double rate = Math.min(0.5, (error + usual) / 2 / unit);
        return FAR_ABOVE.isExceeded(excess, usual, unit)
                && excess > SCATTERS * scatter
                && excess > STANDARD_DEVIATIONS * unit * Math.sqrt(rate * (1 - rate) / validationSamples);
    }

    /** Never below the next size's median, so that one lucky run does not condemn the others. */
    private double usualAt(int size) {
        boolean isLast = size == bySize.size() - 1;
        double next = isLast ? 0 : medianAt(size + 1);
        if (size == 0) {
            return Math.max(metric == Metric.LOSS ? Math.min(medianAt(0), steepestBefore(next)) : medianAt(0), next);
        }
        double before = medianAt(size - 1);
        if (bySize.get(size).size() > 1) {
            // Where most runs failed, the median is one of them, and the size before speaks for the rest.
            double best = bySize.get(size).get(0).error();
            return Math.max(Math.min(medianAt(size), Math.max(best, before)), next);
        }
        // A lone run has only its neighbours. At the end, it may as well be part of a rise.
        return isLast && before >= medianAt(0)
                ? medianAt(size)
                : Math.max(Math.max(before, medianAt(Math.max(0, size - 2))), next);
    }

    /** The most that a curve can give at the smallest size, if it gives this at the next and has more sizes to fit. */
    private double steepestBefore(double next) {
        return bySize.size() > 3 && bySize.get(0).size() == 1 && next > 0
                ? next * Math.pow(sizeAt(1) / sizeAt(0), LeastSquares.STEEPEST)
                : Double.POSITIVE_INFINITY;
    }

    private double sizeAt(int size) {
        return bySize.get(size).get(0).samples();
    }

    /** The lower of two middle runs. */
    private double medianAt(int size) {
        List<Measurement> runs = bySize.get(size);
        return runs.get((runs.size() - 1) / 2).error();
    }

    /** 0 if there are too few repeats to tell. */
    private double scatter() {
        List<Double> distances = new ArrayList<>();
        for (int size = 0; size < bySize.size(); size++) {
            double median = medianAt(size);
            bySize.get(size).stream()
                    .map(run -> Math.abs(run.error() - median))
                    .sorted()
                    .skip(1)
                    .forEach(distances::add);
        }
        distances.sort(null);
        return distances.size() < 2 ? 0 : distances.get((distances.size() - 1) / 2);
    }
}
