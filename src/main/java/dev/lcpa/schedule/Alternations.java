package dev.lcpa.schedule;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.schedule.pattern.Grants;
import dev.lcpa.schedule.pattern.WidthCurve;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Gives each user the two widths whose rates enclose its mean rate, and the time on each, for {@link Interleaving}. */
final class Alternations {

    /** A duration is cut into so many instants, so that no share is a sliver. */
    private static final int INSTANTS = 1_000_000;
    /** Exact times take a pattern for each user, and whole instants a few dozen in all. */
    private static final int MOST_EXACT_TIMES = 16;
    /** A rate this near a width's or a bound's is the same. */
    private static final double NEAR = 1e-10;

    private final Demands demands;
    private final Grants grants;
    private final double[] rates;
    private final double[] taskPrices;
    private final int[] users;
    private final List<Interleaving.Alternation> exact;

    Alternations(Relaxation mean, Grants grants) {
        this.grants = grants;
        demands = mean.demands();
        rates = mean.rates();
        taskPrices = mean.prices().taskPrices();
        users = Kernels.positivePlaces(rates);
        exact = Arrays.stream(users).mapToObj(this::alternationOf).toList();
    }

    private Interleaving.Alternation alternationOf(int user) {
        WidthCurve curve = grants.curve(user);
        int[] widths = curve.widthsAround(rates[user]);
        double narrowRate = curve.rate(widths[0]);
        double time = rates[user] <= narrowRate * (1 + NEAR)
                ? 0
                : (rates[user] - narrowRate) / (curve.rate(widths[1]) - narrowRate);
        return new Interleaving.Alternation(
                grants.alone(user, widths[0]), grants.alone(user, widths[1]), time > 1 - NEAR ? 1 : time);
    }

    /** It may miss a floor. */
    TimeShares interleaved() {
        long alternating = exact.stream().filter(one -> one.wideTime() % 1 > 0).count();
        return alternating <= MOST_EXACT_TIMES ? laidOut(i -> exact.get(i).wideTime(), 1) : inInstants();
    }

    /** Each user's time on its wider grant is rounded down, but not below its floor. It may still miss one. */
    TimeShares inSlots(int slots) {
        return laidOut(
                i -> Math.max(Math.floor(slots * exact.get(i).wideTime()), Math.ceil(slots * timeForFloor(i))), slots);
    }

    private double timeForFloor(int i) {
        WidthCurve curve = grants.curve(users[i]);
        double narrowRate = curve.rate(exact.get(i).narrow().width());
        return (demands.minRate[users[i]] - narrowRate)
                / (curve.rate(exact.get(i).wide().width()) - narrowRate);
    }

    /** Users at a bound are rounded up, so that no sample is missing. The others pay for that, most where it shows least. */
    private TimeShares inInstants() {
        double[] times =
                Kernels.tabulate(users.length, i -> INSTANTS * exact.get(i).wideTime());
        double[] partOfTheBand = demands.nats(rates);
        Kernels.multiply(partOfTheBand, taskPrices, partOfTheBand, partOfTheBand.length);
        double[] weights = Kernels.tabulate(
                users.length,
                i -> Arrays.stream(demands.tasksOf[users[i]])
                        .mapToDouble(task -> partOfTheBand[task])
                        .min()
                        .orElse(0));
        double debt = 0;
        double means = Double.MIN_NORMAL;
        for (int i = 0; i < times.length; i++) {
            debt += isFixed(i) ? (Math.ceil(times[i]) - times[i]) * exact.get(i).moreBlocks() : 0;
            means += isFixed(i) ? 0 : weights[i] * times[i] * exact.get(i).moreBlocks();
        }
        double levy = Math.min(debt / means, Double.MAX_VALUE);
        return laidOut(
                i -> isFixed(i)
                        ? Math.ceil(times[i])
                        : Math.max(
                                Math.floor(Math.max(0, 1 - levy * weights[i]) * times[i]),
                                Math.ceil(INSTANTS * timeForFloor(i))),
                INSTANTS);
    }

    /** At a bound, or on one width throughout. */
    private boolean isFixed(int i) {
        int user = users[i];
        return exact.get(i).wideTime() == 1
                || rates[user] <= Master.FLOOR_MARGIN * demands.minRate[user] * (1 + NEAR)
                || rates[user] >= demands.maxRate[user] * (1 - NEAR);
    }

    private TimeShares laidOut(IntToDoubleFunction wideTime, int duration) {
        List<Interleaving.Alternation> alternations = IntStream.range(0, users.length)
                .mapToObj(i -> new Interleaving.Alternation(
                        exact.get(i).narrow(), exact.get(i).wide(), wideTime.applyAsDouble(i)))
                .toList();
        return Interleaving.of(alternations, grants, duration).with(grants::withinBudget);
    }
}
