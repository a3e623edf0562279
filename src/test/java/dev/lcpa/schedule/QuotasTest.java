package dev.lcpa.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Delivery;
import dev.lcpa.cell.User;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.InfeasibleBoundsException;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class QuotasTest {
    private static Quotas solve(Cell cell, List<Slice> slices, int minPercent) {
        return Quotas.of(cell, slices, minPercent, SolverOptions.DEFAULTS, Deadline.after(Duration.ofMinutes(1)));
    }

    /** For each user and percentage of its slice: its rate, from allocations on the two nearest widths. */
    private static double[][] ratesByPercent(Cell cell, List<Slice> slices, int[] sliceOf) {
        double[][] rates = new double[cell.userCount()][101];
        int bandBlocks = cell.link().resourceBlocks();
        for (int user = 0; user < rates.length; user++) {
            int own = user;
            double[] byWidth = IntStream.rangeClosed(0, bandBlocks + 1)
                    .mapToDouble(width -> BandCells.rateAlone(cell, own, width))
                    .toArray();
            for (int percent = 0; percent <= 100; percent++) {
                double blocks = percent
                        * bandBlocks
                        / (100.0 * slices.get(sliceOf[user]).userIds().size());
                rates[user][percent] =
                        (1 - blocks % 1) * byWidth[(int) blocks] + blocks % 1 * byWidth[(int) blocks + 1];
            }
        }
        return rates;
    }

    /** The least worst log error of up to three slices; infinite if no percentages meet the floors. */
    private static double bestOfAll(Cell cell, List<Slice> slices, int minPercent) {
        int[] sliceOf = cell.users().stream()
                .mapToInt(user -> IntStream.range(0, slices.size())
                        .filter(slice -> slices.get(slice).userIds().contains(user.id()))
                        .findFirst()
                        .orElseThrow())
                .toArray();
        double[][] table = ratesByPercent(cell, slices, sliceOf);
        double best = Double.POSITIVE_INFINITY;
        for (int code = 0; code < Math.pow(101, slices.size()); code++) {
            int[] percents = Arrays.copyOf(new int[] {code % 101, code / 101 % 101, code / 101 / 101}, slices.size());
            if (code % 101 + code / 101 % 101 + code / 101 / 101 <= 100
                    && Arrays.stream(percents).allMatch(percent -> percent >= minPercent)) {
                double[] rates = new double[table.length];
                Arrays.setAll(rates, user -> table[user][percents[sliceOf[user]]]);
                if (IntStream.range(0, rates.length).allMatch(user -> rates[user] >= cell.minRate(user))) {
                    best = Math.min(best, Delivery.of(cell, rates).worstLogError());
                }
            }
        }
        return best;
    }

    @Property(seed = "1")
    void theyMatchEveryWayToDealThePercentages(@ForAll long seed, @ForAll boolean acrossTasks) {
        Cell cell = BandCells.unbudgeted(BandCells.any(seed, 7, 1 + Math.floorMod(seed, 60)));
        List<Slice> slices = acrossTasks
                ? Slice.named(
                        cell,
                        IntStream.range(0, cell.userCount())
                                .boxed()
                                .collect(Collectors.toMap(
                                        user -> cell.users().get(user).id(), user -> "slice-" + user % 3)))
                : Slice.byTask(cell);
        Assume.that(slices.size() <= 3);
        int minPercent = Math.floorMod(seed >> 4, 3) * 8;
        double best = bestOfAll(cell, slices, minPercent);
        if (best == Double.POSITIVE_INFINITY) {
            assertThatThrownBy(() -> solve(cell, slices, minPercent)).isInstanceOf(InfeasibleBoundsException.class);
            return;
        }

        Quotas quotas = solve(cell, slices, minPercent);
        boolean apart = cell.tasks().stream()
                .allMatch(task ->
                        slices.stream().anyMatch(slice -> slice.userIds().containsAll(task.userIds())));

        assertThat(quotas.quotas()).allMatch(quota -> quota.percent() >= minPercent);
        assertThat(quotas.quotas().stream().mapToInt(Quotas.Quota::percent).sum())
                .isLessThanOrEqualTo(100);
        assertThat(quotas.summary().evaluation().breaches()).isEmpty();
        assertThat(quotas.summary().evaluation().worstLogError()).isBetween(best - 1e-9, best + (apart ? 1e-9 : 0.02));
        assertThat(quotas.summary().lowerBound().orElseThrow()).isLessThanOrEqualTo(Math.exp(best) * (1 + 1e-9));
        assertThat(!apart || quotas.summary().solution().status() == Status.OPTIMAL)
                .isTrue();
    }

    @Test
    void namedSlicesComeFirstAndTheRestFollowTheirTasks() {
        Cell cell = BandCells.atSnrsDb(10, 10, 10, 10);

        assertThat(Slice.named(cell, Map.of("ue-3", "gold")))
                .containsExactly(
                        new Slice("gold", List.of("ue-3")),
                        new Slice("a", List.of("ue-1")),
                        new Slice("b", List.of("ue-2", "ue-4")));
    }

    @Test
    void theEqualErrorIsThatOfOneSliceForAll() {
        Cell cell = BandCells.edge(0);
        Slice all = new Slice("all", cell.users().stream().map(User::id).toList());

        assertThat(Quotas.of(cell).equalWorstError())
                .isCloseTo(solve(cell, List.of(all), 100).worstError(), within(1e-12));
    }

    @Test
    void slicesThatCannotBeAreRefused() {
        Cell cell = BandCells.atSnrsDb(10, 10);
        List<Slice> twice = List.of(new Slice("x", List.of("ue-1")), new Slice("y", List.of("ue-1")));

        assertThatThrownBy(() -> solve(cell, Slice.byTask(cell), 51))
                .hasMessageContaining("2 slices cannot each have 51%");
        assertThatThrownBy(() -> solve(cell, twice, 1)).hasMessageContaining("in two slices");
        assertThatThrownBy(() -> Quotas.of(Schedules.twoTasks(1, 1))).hasMessageContaining("resourceBlocks");
    }
}
