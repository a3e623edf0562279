package dev.lcpa.solver.baseline;

import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverContract;
import org.junit.jupiter.api.Nested;

class BaselineContractTest {

    abstract static class Baseline extends SolverContract {
        @Override
        protected Treatment sampleBounds() {
            return Treatment.WARNS;
        }
    }

    @Nested
    class SumRate extends Baseline {
        @Override
        protected Solver solver() {
            return new SumRateSolver();
        }
    }

    @Nested
    class MaxMinFair extends Baseline {
        @Override
        protected Solver solver() {
            return new MaxMinFairSolver();
        }
    }

    @Nested
    class WaterFilling extends Baseline {
        @Override
        protected Solver solver() {
            return new WaterFillingSolver();
        }
    }

    @Nested
    class Equal extends Baseline {
        @Override
        protected Solver solver() {
            return new EqualSolver();
        }
    }
}
