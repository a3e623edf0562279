package dev.lcpa.solver.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class InteriorPointTest {

    /** Minimise t ≥ −ln(1 + 4x) − ln(1 + 2y) with x + y ≤ 1. Water-filling gives x = 5/8 and y = 3/8. */
    private static ConvexProgram waterFilling() {
        ConvexProgram program = new ConvexProgram(3);
        program.bound(0, 0, 1);
        program.bound(1, 0, 1);
        program.require(Affine.of(1, new double[] {-1, -1}));
        program.require(
                Affine.single(0, 2, 1),
                program.addTerm(Concave.LOG1P, Affine.single(0, 0, 4)),
                program.addTerm(Concave.LOG1P, Affine.single(0, 1, 2)));
        return program;
    }

    @Test
    void convergesFromAnInfeasibleStartWithABoundThatAlwaysHolds() {
        double optimum = -Math.log(3.5 * 1.75);
        InteriorPoint solver = new InteriorPoint(waterFilling(), new double[] {0.9, 0.9, -50}, 0.1);
        while (solver.gap() > 1e-9) {
            assertThat(solver.step(() -> false)).isTrue();
            assertThat(solver.lowerBound()).isLessThanOrEqualTo(optimum + 1e-14);
        }
        assertThat(solver.point()).containsExactly(new double[] {0.625, 0.375, optimum}, within(1e-8));
        assertThat(solver.lowerBound()).isCloseTo(optimum, within(1e-8));
    }

    @Test
    void theBoundOfAnInfeasibleProgramPassesAnyValueThatCouldBeReached() {
        ConvexProgram program = waterFilling();
        program.require(Affine.of(-1.5, new double[] {1, 1}));
        InteriorPoint solver = new InteriorPoint(program, new double[] {0.3, 0.3, 0}, 0.1);
        while (solver.lowerBound() < 100) {
            assertThat(solver.step(() -> false)).isTrue();
        }
    }
}
