package dev.lcpa.solver.scaled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StagesTest {

    private static final double[] LOG_ERRORS = {-3, -1, -2};

    private final Stages stages = new Stages(LOG_ERRORS.length);
    private final List<Integer> served = new ArrayList<>();

    private void serveTheWorst(boolean hold) {
        int worst = stages.worstOpen(LOG_ERRORS);
        served.add(worst);
        if (hold) {
            stages.hold(worst, 10 * stages.number());
        }
    }

    @Test
    void goesFromTheWorstTaskToTheBestWhileEachIsHeld() {
        stages.run(() -> serveTheWorst(true), () -> false);

        assertThat(served).containsExactly(1, 2, 0);
        assertThat(stages.heldNats(2)).isEqualTo(20);
        assertThat(stages.openTasks()).isEmpty();
    }

    @Test
    void aStageThatHoldsNothingIsTheLast() {
        stages.run(() -> serveTheWorst(stages.number() == 1), () -> false);

        assertThat(served).containsExactly(1, 2);
        assertThat(stages.worstOf(LOG_ERRORS)).isEqualTo(-2);
    }

    @Test
    void theFirstStageRunsEvenAfterAStop() {
        stages.run(() -> serveTheWorst(true), () -> true);

        assertThat(served).containsExactly(1);
    }
}
