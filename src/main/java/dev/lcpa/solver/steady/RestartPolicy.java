package dev.lcpa.solver.steady;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.Objective;
import dev.lcpa.solver.search.Switch;
import java.util.ArrayList;
import java.util.List;

/**
 * Where to start again from a local optimum. The thresholds were set on seeded cells, against far longer searches.
 *
 * @param moves the switches that are worth trying together, likeliest first
 * @param draws the random sets of users to try after those; none unless the users are much in each other's way
 */
record RestartPolicy(List<List<Switch>> moves, int draws) {

    private static final int DRAWS = 40;

    /** The screen counts each other user's response alone; together they can bring about twice as much. */
    private static final double OPTIMISM = 2;

    /** A few users in each other's way can rearrange far more than that, and trying costs little. */
    private static final double OPTIMISM_WITH_FEW = 4;

    static final int LARGEST_SMALL_CELL = 48;

    /** Among so few, the best may be to mute several at once, which the screen cannot see. */
    static final int HANDFUL = 12;

    private static final double MILD_LOSS = 0.05;
    private static final double HEAVY_LOSS = 0.3;
    private static final double LEAST_HOPE = 0.005;

    /** Two users are rivals if the product of what each hears of the other is this share of that of their own gains. */
    private static final double RIVALS = 0.1;

    private static final double TWINS = 0.9;

    /** A log error this far above its bound leaves room for quite another choice of users. */
    private static final double WIDE_GAP = 0.05;

    /** Shares of the users, under MMSE: below the first it tries single switches, and below the second random sets too. */
    private static final double FEW_SENDING = 0.3;

    private static final double VERY_FEW_SENDING = 0.2;
    /** Where more send, it tries only the best switch, and only if that promises this much. */
    private static final double LEAST_FALL = 1e-3;

    static RestartPolicy at(Objective objective, Iterate point, InterferencePrices prices, double gap) {
        int users = objective.userCount();
        boolean adapts = objective.cell().adapts();
        if (adapts && users > LARGEST_SMALL_CELL) {
            // Filters for so many users are dear, so it tries few moves.
            double sending = (double) point.active.length / users;
            List<Switch> switches = sending < FEW_SENDING
                    ? NullScreen.promising(point, prices)
                    : NullScreen.best(point, prices, LEAST_FALL);
            return new RestartPolicy(switches.stream().map(List::of).toList(), sending < VERY_FEW_SENDING ? DRAWS : 0);
        }
        double loss = users <= LARGEST_SMALL_CELL ? shareLostToInterference(objective, point, prices) : 0;
        boolean crowded =
                adapts ? loss > MILD_LOSS || gap > WIDE_GAP : users <= HANDFUL && (loss > HEAVY_LOSS || gap > WIDE_GAP);
        List<List<Switch>> moves = new ArrayList<>();
        double hope = 0;
        for (MuteScreen.Mute mute :
                MuteScreen.ranked(objective, point, prices, loss > MILD_LOSS ? OPTIMISM_WITH_FEW : OPTIMISM, crowded)) {
            moves.add(mute.switches());
            hope += Math.max(0, mute.hope());
        }
        addTwins(point, moves);
        for (int user = 0; (users <= HANDFUL || crowded) && user < users; user++) {
            if (point.shares[user] == 0 && objective.cell().cap()[user] > 0 && objective.serves(user)) {
                addEntries(user, objective, point, moves);
            }
        }
        // MMSE can serve more sets of users well, so a small cell has more optima.
        int draws = (int) Math.min(adapts && users <= HANDFUL ? 2 * DRAWS : DRAWS, Math.pow(2, users + 2));
        return new RestartPolicy(moves, hope >= LEAST_HOPE || crowded ? draws : 0);
    }

    /**
     * Held users and fixed gains leave few optima. In 8,000 seeded cells, the mutes that pay with no optimism brought 21 of
     * the 23 gains of later stages.
     */
    static RestartPolicy withHeldUsers(Objective objective, Iterate point, InterferencePrices prices) {
        List<List<Switch>> moves = new ArrayList<>();
        MuteScreen.ranked(objective, point, prices, 1, false).forEach(mute -> moves.add(mute.switches()));
        if (moves.isEmpty()) {
            addTwins(point, moves);
        }
        return new RestartPolicy(moves, 0);
    }

    /** Two users with one channel end at equal shares, a saddle so shallow that the screen can miss it. */
    private static void addTwins(Iterate point, List<List<Switch>> moves) {
        for (int i = 1; i < point.active.length; i++) {
            int user = point.active[i];
            double[] heard = point.cell.heardBy(user);
            double[] caused = point.cell.causedBy(user);
            for (int j = 0; j < i; j++) {
                int twin = point.active[j];
                if (heard[twin] * caused[twin]
                                > TWINS * point.cell.gain()[user] * point.cell.gain()[twin]
                        && !point.isAtFloor(user)) {
                    moves.add(List.of(new Switch(user, 0), new Switch(twin, point.shares[twin] + point.shares[user])));
                    break;
                }
            }
        }
    }

    /** A silent user may do better in a rival's place. With MMSE it looks harmful only until the filters null it. */
    private static void addEntries(int silent, Objective objective, Iterate point, List<List<Switch>> moves) {
        ScaledCell cell = objective.cell();
        Switch started = new Switch(silent, Math.min(cell.cap()[silent], 1.0 / Math.max(1, point.active.length)));
        if (cell.adapts()) {
            moves.add(List.of(started));
        }
        int rival = -1;
        double closest = RIVALS;
        for (int user : point.active) {
            double coupling = cell.heardBy(silent)[user]
                    * cell.causedBy(silent)[user]
                    / (cell.gain()[silent] * cell.gain()[user]);
            if (coupling > closest && !point.isAtFloor(user)) {
                closest = coupling;
                rival = user;
            }
        }
        if (rival >= 0) {
            moves.add(List.of(new Switch(rival, 0), started));
        }
    }

    /** Of the rates that the active users would have alone, each weighted by what it is worth. */
    private static double shareLostToInterference(Objective objective, Iterate point, InterferencePrices prices) {
        double alone = Double.MIN_NORMAL;
        double lost = 0;
        for (int user : point.active) {
            double undisturbed =
                    Kernels.log1p(point.shares[user] * objective.cell().gain()[user]);
            alone += prices.weight[user] * undisturbed;
            lost += prices.weight[user] * (undisturbed - Kernels.log1p(point.sinr[user]));
        }
        return lost / alone;
    }
}
