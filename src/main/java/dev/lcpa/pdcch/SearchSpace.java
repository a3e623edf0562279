package dev.lcpa.pdcch;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.Membership;
import dev.lcpa.cell.SenderIndex;
import dev.lcpa.cell.SinrTracker;
import dev.lcpa.numeric.Ranking;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The part of a cell that the search for reachable powers works on: the users to whom the allocation gives power,
 * called senders and numbered from the strongest down.
 */
final class SearchSpace {

    /** A sender whose grid ends under its cap can lose a whole MCS. In so small a cell, a silent user may stand in. */
    private static final int MOST_USERS_WITH_STAND_INS = 16;

    final Cell cell;
    final int[] users;
    final double[] idealWatts;

    final double[] idealRates;
    final double[] minRates;
    final double[] maxRates;

    /** The least rates of the link that reach {@link #maxRates}. */
    final double[] sufficientRates;

    final int[][] tasksOf;
    final int[][] sendersOf;

    /** In each snapshot: the senders with no power, from which each point's SINRs start. */
    final SinrTracker[] silence;

    final boolean isCoupled;

    SearchSpace(Evaluation ideal) {
        cell = ideal.cell();
        boolean takesStandIns = hasSteps() && cell.userCount() <= MOST_USERS_WITH_STAND_INS;
        users = Ranking.highestFirst(
                IntStream.range(0, cell.userCount())
                        .filter(user -> (takesStandIns || ideal.powerWatts(user) > 0) && cell.servesATask(user)),
                ideal::powerWatts);
        double noise = cell.link().noisePowerWatts();
        silence = cell.channel().trackableNear(ideal.powersWatts(), noise).snapshots().stream()
                .map(snapshot -> snapshot.track(users, noise))
                .toArray(SinrTracker[]::new);
        isCoupled = cell.channel().hasInterference();
        idealWatts = Arrays.stream(users).mapToDouble(ideal::powerWatts).toArray();

        idealRates = Arrays.stream(users).mapToDouble(ideal::rate).toArray();
        sufficientRates = Arrays.stream(users).mapToDouble(cell::sufficientRate).toArray();
        minRates = Arrays.stream(users).mapToDouble(cell::minRate).toArray();
        maxRates = Arrays.stream(users).mapToDouble(cell::maxRate).toArray();
        int[][] tasksByUser = Membership.tasksOfUsers(cell.userCount(), cell.taskCount(), cell::members);
        SenderIndex index = SenderIndex.of(users, tasksByUser, cell.taskCount());
        tasksOf = index.tasksOf();
        sendersOf = index.sendersOf();
    }

    boolean hasSampleBounds() {
        return IntStream.range(0, users.length)
                .anyMatch(sender -> minRates[sender] > 0 || Double.isFinite(maxRates[sender]));
    }

    boolean hasMcsTable() {
        return cell.link().rateModel() instanceof McsTable;
    }

    /** Whether rates are flat between thresholds. Fading smooths them. */
    boolean hasSteps() {
        return hasMcsTable() && !cell.channel().fades();
    }

    /** The sender's rate with nobody else on. */
    double rateAlone(int sender, double watts) {
        return cell.link().rateModel().rate(cell.snr(users[sender], watts));
    }
}
