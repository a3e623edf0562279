package dev.lcpa.solver.mcs;

import dev.lcpa.cell.McsTable;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.Arrays;

/**
 * A step for each sender, and the least shares that reach them, under fixed gains. With t a sender's threshold over its
 * gain, and F the cross gains, the noise plus interference is z = 1 + F·x, and the shares are x = t·z.
 *
 * <p>It keeps W = (I − F·diag t)⁻¹·F: how each z answers to share that one sender adds, once all have made up for it.
 * Changing one t by δ adds u = δ·z / (1 − δ·W_kk). So a move is priced in constant time, checked in linear time, and made
 * by one update of rank one.
 */
final class LeastPowers {

    /** After so many moves for each sender, W is worked out afresh, before rounding can pile up. */
    private static final int MOVES_BETWEEN_REBUILDS = 24;

    private final McsTable table;
    private final double[] cap;
    private final WorkBudget work;
    private final int count;
    private final double[] gain;
    private final double[][] caused;

    /** Row k is column k of W. There are no rows where nobody interferes. */
    private final double[][] response;

    private final int[] steps;
    private final double[] perNoise;
    private final double[] noise;

    /** What one more unit of each sender's share counts for; see {@link #weighLimits}. */
    private final double[] weight;

    /** The same with what the others need to make up for it. */
    private final double[] price;

    private double total;
    private int movesLeft;

    // The move that was last priced.
    private int first;
    private int firstStep;
    private double firstAdded;
    private int second;
    private int secondStep;
    private double secondAdded;

    /** Starts in silence. The filters are the cell's, or those that its receiver has at some shares. */
    LeastPowers(McsCell mcs, ScaledCell filters, WorkBudget work) {
        this(mcs.table, Kernels.gather(filters.gain(), mcs.users), crossGains(filters, mcs.users), mcs.cap, work);
    }

    /** Row k of {@code caused} is what each sender hears of sender k. It has no rows where nobody interferes. */
    LeastPowers(McsTable table, double[] gain, double[][] caused, double[] cap, WorkBudget work) {
        this.table = table;
        this.gain = gain;
        this.caused = caused;
        this.cap = cap;
        this.work = work;
        count = gain.length;
        response = new double[caused.length][count];
        steps = new int[count];
        perNoise = new double[count];
        noise = new double[count];
        weight = new double[count];
        price = new double[count];
        Arrays.fill(weight, 1);
        reset(steps);
    }

    private static double[][] crossGains(ScaledCell filters, int[] users) {
        double[][] caused = new double[filters.hasInterference() ? users.length : 0][];
        Arrays.setAll(caused, sender -> Kernels.gather(filters.causedBy(users[sender]), users));
        return caused;
    }

    double share(int sender) {
        return perNoise[sender] * noise[sender];
    }

    int step(int sender) {
        return steps[sender];
    }

    int[] steps() {
        return steps.clone();
    }

    /** Goes to these steps; false if no shares reach them, or time ran out, and it then holds nothing of use. */
    boolean reset(int[] wanted) {
        int[] target = wanted.clone();
        Arrays.fill(steps, 0);
        Arrays.fill(perNoise, 0);
        Arrays.fill(noise, 1);
        System.arraycopy(weight, 0, price, 0, count);
        for (int sender = 0; sender < caused.length; sender++) {
            System.arraycopy(caused[sender], 0, response[sender], 0, count);
        }
        total = 0;
        movesLeft = MOVES_BETWEEN_REBUILDS * count;
        for (int sender = 0; sender < count; sender++) {
            if (target[sender] > 0
                    && (!(change(sender, target[sender]) * own(sender, sender) < 1) || work.outOfTime())) {
                return false;
            }
            apply(sender, target[sender]);
        }
        return true;
    }

    /** Whether the shares keep the budget and the caps. */
    boolean fits() {
        boolean fits = total <= ScaledCell.LARGEST_LOAD;
        for (int sender = 0; fits && sender < count; sender++) {
            fits = perNoise[sender] * noise[sender] <= cap[sender] * ScaledCell.LARGEST_LOAD;
        }
        return fits;
    }

    /** From now on prices are of a load that is 1 here, and in which the budget and each cap count by how full they are. */
    void weighLimits() {
        double load = Double.MIN_NORMAL;
        for (int sender = 0; sender < count; sender++) {
            double share = perNoise[sender] * noise[sender];
            weight[sender] = fullness(total) + (cap[sender] < 1 ? fullness(share / cap[sender]) / cap[sender] : 0);
            load += weight[sender] * share;
        }
        double[] perUnit = new double[count];
        for (int sender = 0; sender < count; sender++) {
            weight[sender] = total > 0 ? weight[sender] / load : 1;
            perUnit[sender] = weight[sender] * perNoise[sender];
        }
        for (int sender = 0; sender < count; sender++) {
            price[sender] = weight[sender] + (response.length > 0 ? Kernels.dot(perUnit, response[sender], count) : 0);
        }
    }

    private static double fullness(double load) {
        return load * load * load * load;
    }

    private double own(int victim, int sender) {
        return response.length > 0 ? response[sender][victim] : 0;
    }

    private double perNoiseAt(int sender, int step) {
        return step == 0 ? 0 : table.threshold(step) / gain[sender];
    }

    private double change(int sender, int step) {
        return perNoiseAt(sender, step) - perNoise[sender];
    }

    double price(int sender, int step) {
        return price(sender, step, sender, step);
    }

    /** The load that moving two senders adds, or one if they are the same; infinite if no shares reach their steps. */
    double price(int one, int oneStep, int other, int otherStep) {
        first = one;
        firstStep = oneStep;
        second = other;
        secondStep = otherStep;
        double a = change(one, oneStep);
        double b = one == other ? 0 : change(other, otherStep);
        double aa = 1 - a * own(one, one);
        double ab = a * own(one, other);
        double ba = b * own(other, one);
        double bb = 1 - b * own(other, other);
        double determinant = aa * bb - ab * ba;
        firstAdded = (a * noise[one] * bb + ab * b * noise[other]) / determinant;
        secondAdded = (b * noise[other] * aa + ba * a * noise[one]) / determinant;
        work.spend(1);
        return determinant > 0 && Double.isFinite(firstAdded + secondAdded)
                ? firstAdded * price[one] + secondAdded * price[other]
                : Double.POSITIVE_INFINITY;
    }

    boolean moveIfItFits(int sender, int step) {
        return Double.isFinite(price(sender, step)) && moveIfItFits();
    }

    /** Makes the move that was last given a finite price, if it keeps the budget and the caps. */
    boolean moveIfItFits() {
        if (!lastMoveFits()) {
            return false;
        }
        // Down before up, so that the steps in between can be reached too.
        boolean secondFirst = secondStep < steps[second];
        apply(secondFirst ? second : first, secondFirst ? secondStep : firstStep);
        apply(secondFirst ? first : second, secondFirst ? firstStep : secondStep);
        if (--movesLeft == 0) {
            rebuild();
        }
        return true;
    }

    /** With no time to finish, it keeps only the steps, which is all that is read from then on. */
    private void rebuild() {
        int[] kept = steps();
        reset(kept);
        System.arraycopy(kept, 0, steps, 0, count);
    }

    private boolean lastMoveFits() {
        double firstPerNoise = perNoiseAt(first, firstStep);
        double secondPerNoise = perNoiseAt(second, secondStep);
        if (response.length == 0) {
            return total + firstAdded + secondAdded <= ScaledCell.LARGEST_LOAD
                    && firstPerNoise <= cap[first] * ScaledCell.LARGEST_LOAD
                    && secondPerNoise <= cap[second] * ScaledCell.LARGEST_LOAD;
        }
        work.spend(count / 16);
        double sum = 0;
        for (int sender = 0; sender < count; sender++) {
            double heard =
                    noise[sender] + firstAdded * response[first][sender] + secondAdded * response[second][sender];
            double share =
                    heard * (sender == first ? firstPerNoise : sender == second ? secondPerNoise : perNoise[sender]);
            if (share < 0 || share > cap[sender] * ScaledCell.LARGEST_LOAD) {
                return false;
            }
            sum += share;
        }
        return sum <= ScaledCell.LARGEST_LOAD;
    }

    /** The highest step that the sender can take while the others keep theirs. */
    int highestReachable(int sender) {
        double share = perNoise[sender] * noise[sender];
        double ownPerAdded = 1 + perNoise[sender] * own(sender, sender);
        double most = (cap[sender] * ScaledCell.LARGEST_LOAD - share) / ownPerAdded;
        double totalPerAdded = 1;
        for (int other = 0; other < response.length; other++) {
            double perAdded = perNoise[other] * response[sender][other];
            totalPerAdded += perAdded;
            double room = cap[other] * ScaledCell.LARGEST_LOAD - perNoise[other] * noise[other];
            most = perAdded * most > room ? room / perAdded : most;
        }
        most = Math.max(0, Math.min(most, (ScaledCell.LARGEST_LOAD - total) / totalPerAdded));
        return table.stepAt(gain[sender] * (share + most * ownPerAdded) / (noise[sender] + most * own(sender, sender)));
    }

    private void apply(int sender, int step) {
        if (step == steps[sender]) {
            return;
        }
        double change = change(sender, step);
        steps[sender] = step;
        perNoise[sender] = perNoiseAt(sender, step);
        if (response.length == 0) {
            total += change;
            return;
        }
        double[] mine = response[sender];
        double amplification = 1 / (1 - change * mine[sender]);
        double factor = change * amplification;
        double ownPrice = price[sender];
        Kernels.axpy(factor * noise[sender], mine, noise, count);
        for (int other = 0; other < count; other++) {
            double coupling = factor * response[other][sender];
            price[other] += coupling * ownPrice;
            if (other != sender) {
                Kernels.axpy(coupling, mine, response[other], count);
            }
        }
        Kernels.scale(amplification, mine, mine);
        total = Kernels.dot(perNoise, noise, count);
        work.spend(1 + (long) count * (count + 32) / 128);
    }
}
