package dev.lcpa.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.User;
import dev.lcpa.quota.QuotaPlanner;
import dev.lcpa.quota.Uplink;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.InfeasibleBoundsException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class QuotasTest {
    private static Quotas solve(Cell cell, List<Slice> slices, int minPercent) {
        QuotaPlanner planner = new QuotaPlanner(Uplink.of(cell.link().resourceBlocks(), null, minPercent));
        return Quotas.of(cell, slices, planner, Deadline.after(Duration.ofMinutes(1)));
    }

    @Property(seed = "1")
    void aGuessKeepsToWholeBlocksTheBandAndEachUsersFloor(@ForAll long seed, @ForAll boolean acrossTasks) {
        Cell cell = BandCells.unbudgeted(BandCells.any(seed, 7, 8 + Math.floorMod(seed, 60)));
        int blocks = cell.link().resourceBlocks();
        List<Slice> slices = acrossTasks
                ? Slice.named(
                        cell,
                        IntStream.range(0, cell.userCount())
                                .boxed()
                                .collect(Collectors.toMap(
                                        user -> cell.users().get(user).id(), user -> "slice-" + user % 3)))
                : Slice.byTask(cell);
        Quotas guess;
        try {
            guess = solve(cell, slices, 0);
        } catch (InfeasibleBoundsException refusal) {
            assertThat(refusal.userIds())
                    .isSubsetOf(cell.users().stream()
                            .filter(user -> user.minSamples() > 0)
                            .map(User::id)
                            .toList());
            return;
        }

        assertThat(guess.quotas().stream().mapToInt(Quotas.Quota::percent).sum())
                .isLessThanOrEqualTo(90);
        assertThat(guess.quotas()).allSatisfy(quota -> {
            boolean hasFloor = cell.users().stream()
                    .anyMatch(user ->
                            user.minSamples() > 0 && quota.slice().userIds().contains(user.id()));
            assertThat(quota.percent() * blocks >= 100 || (quota.percent() == 0 && !hasFloor))
                    .isTrue();
        });
    }

    @Test
    void theSliceOfTheWeakerDevicesGetsMore() {
        Cell cell = BandCells.atSnrsDb(25, 0, 25, 0);
        Cell alike = cell.withTasks(cell.tasks().stream()
                .map(task -> Task.of(task.id(), Curve.of(7.3, 0.69), 100).withUsers(task.userIds(), 1000))
                .toList());

        assertThat(Quotas.of(alike).quotas())
                .extracting(Quotas.Quota::percent)
                .satisfies(percents -> assertThat(percents.get(1)).isGreaterThan(3 * percents.get(0)));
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
    void slicesThatCannotBeAreRefused() {
        Cell cell = BandCells.atSnrsDb(10, 10);
        List<Slice> twice = List.of(new Slice("x", List.of("ue-1")), new Slice("y", List.of("ue-1")));

        assertThatThrownBy(() -> solve(cell, Slice.byTask(cell), 51))
                .hasMessageContaining("minPercent must be at most 45");
        assertThatThrownBy(() -> solve(cell, twice, 1)).hasMessageContaining("in two slices");
        assertThatThrownBy(() -> Quotas.of(Schedules.twoTasks(1, 1))).hasMessageContaining("resourceBlocks");
    }
}
