package dev.lcpa.solver.convex;

import dev.lcpa.cell.Warning;
import dev.lcpa.solver.Capabilities;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.NotApplicableException;
import dev.lcpa.solver.RadioFeature;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.scaled.BoundedShares;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.FeasibleSet;
import dev.lcpa.solver.search.Incumbent;
import dev.lcpa.solver.search.ScaledSolver;
import java.util.Arrays;
import java.util.Set;

/**
 * Minimises the worst error under interference, the budget, the caps and the sample bounds: the paper's P1, by the
 * majorization-minimization of its Section IV. Each round solves the convex {@link Surrogate} at the current powers to
 * optimality. The surrogate lies above the objective and touches it there, so the objective never rises, and the rounds
 * approach a stationary point, which need not be the best one.
 */
public final class MmSolver extends ScaledSolver {

    /** A round holds a few dense matrices of this size. */
    static final int MOST_SENDERS = 1024;

    private static final String METHOD = "majorization-minimization";
    private static final int DEFAULT_ROUNDS = 10_000;
    private static final double DEFAULT_TOLERANCE = 1e-8;
    private static final double SURROGATE_GAP = 1e-9;
    private static final double ACCEPTABLE_GAP = 1e-5;
    private static final double LOOSEST_START = 0.1;
    private static final double TIGHTEST_START = 1e-3;

    private static final Warning STALLED = new Warning(
            "precision-exhausted",
            "Rounding kept 'mm' from solving its last round, so the powers may not be stationary. Try 'auto'.");

    private static final SolverInfo INFO = new SolverInfo(
            "mm",
            "The paper's majorization-minimization (Section IV). maxIterations 10 is the paper's setting.",
            "Counts interference, and keeps caps and sample bounds. At most " + MOST_SENDERS + " users that can send.",
            "The error never rises from round to round, and ends at a stationary point, which may be local.",
            "Tens to hundreds of rounds, each an interior-point solve that is cubic in the users.");

    public MmSolver() {
        super(INFO, new Capabilities(Set.of(RadioFeature.INTERFERENCE), true, false, true));
    }

    @Override
    protected Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline) {
        Senders senders = new Senders(cell);
        requireFewEnough(senders);

        Progress progress = new Progress(cell, options, deadline, DEFAULT_ROUNDS);
        Incumbent incumbent = new Incumbent(cell, progress);
        FeasibleSet feasible = incumbent.feasible();
        double[] shares = feasible.repair(start(senders, options));
        if (senders.groups().isEmpty() || !senders.prepare(progress::outOfTime)) {
            return progress.solution(shares, METHOD);
        }

        double tolerance = options.toleranceOr(DEFAULT_TOLERANCE);
        double logError = senders.improvableLogError(shares);
        double gain = Double.POSITIVE_INFINITY;
        boolean solved = true;
        while (gain > tolerance && !progress.mustStop()) {
            InteriorPoint round = minimise(new Surrogate(senders, senders.select(shares)), feasible, gain, progress);
            solved = isWithin(ACCEPTABLE_GAP, round);
            double[] next = feasible.repair(senders.expand(round.point()));
            double nextLogError = senders.improvableLogError(next);
            gain = logError - nextLogError;
            if (gain > 0) {
                shares = next;
                logError = nextLogError;
            }
            progress.completed(Math.max(logError, senders.leastLogError()));
        }
        if (!solved && !progress.stopped()) {
            progress.warn(STALLED);
        }
        BoundedShares found = new BoundedShares(METHOD, shares, logError, Double.NEGATIVE_INFINITY);
        return progress.solution(
                incumbent.conclude(found, cell.initialShares(options)).shares(), METHOD);
    }

    /** The less the last round gained, the nearer this one's optimum is to its anchor. */
    private static InteriorPoint minimise(
            Surrogate surrogate, FeasibleSet feasible, double lastGain, Progress progress) {
        InteriorPoint solver = surrogate.solver(feasible, Math.max(TIGHTEST_START, Math.min(LOOSEST_START, lastGain)));
        boolean advancing = true;
        while (advancing && !isWithin(SURROGATE_GAP, solver)) {
            advancing = solver.step(progress::outOfTime);
        }
        return solver;
    }

    private static boolean isWithin(double accuracy, InteriorPoint solver) {
        return solver.gap() <= accuracy && solver.violation() <= accuracy;
    }

    /** The caller's powers, or the paper's equal split. Neither need be feasible. */
    private static double[] start(Senders senders, SolverOptions options) {
        double[] given = senders.cell().initialShares(options);
        if (given != null) {
            return given;
        }
        double[] equal = new double[senders.count()];
        Arrays.fill(equal, 1.0 / equal.length);
        return senders.expand(equal);
    }

    private static void requireFewEnough(Senders senders) {
        if (senders.count() > MOST_SENDERS) {
            throw new NotApplicableException(
                    INFO.name(),
                    "its work is cubic in the users, so it takes at most %s that can send, and this cell has %s"
                            .formatted(MOST_SENDERS, senders.count()),
                    "'auto' or 'mirror-prox'");
        }
    }
}
