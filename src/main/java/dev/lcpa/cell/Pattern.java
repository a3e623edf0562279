package dev.lcpa.cell;

import dev.lcpa.cell.internal.GroupSinrs;

/** Users that send together while the others are silent, and what each achieves. Members are numbered from 0. */
public final class Pattern {
    private final int[] users;
    private final double[] powersWatts;
    private final double[] sinrs;
    private final double[] rates;

    private Pattern(int[] users, double[] powersWatts, double[] sinrs, double[] rates) {
        this.users = users;
        this.powersWatts = powersWatts;
        this.sinrs = sinrs;
        this.rates = rates;
    }

    public int size() {
        return users.length;
    }

    /** The member's position in the cell. */
    public int user(int member) {
        return users[member];
    }

    public double powerWatts(int member) {
        return powersWatts[member];
    }

    public double sinr(int member) {
        return sinrs[member];
    }

    /** In nats, while the pattern runs. */
    public double rate(int member) {
        return rates[member];
    }

    /** The same users and powers in another cell. */
    public Pattern scoredBy(Scorer scorer) {
        return scorer.score(users, powersWatts);
    }

    /** Scores patterns of one cell as {@link Evaluation} would, in a time that depends on their size alone. */
    public static final class Scorer {
        private final Cell cell;
        private GroupSinrs[] snapshots = {};
        private int capacity = -1;

        /** It is for one thread. */
        public Scorer(Cell cell) {
            this.cell = cell;
        }

        /** One power for each of these users, none of which is listed twice. */
        public Pattern score(int[] users, double[] powersWatts) {
            Require.that(users.length == powersWatts.length, "there must be one power for each member");
            if (users.length > capacity) {
                capacity = Math.min(cell.userCount(), Math.max(1, 2 * users.length - 1));
                snapshots = cell.channel().snapshots().stream()
                        .map(snapshot -> snapshot.group(capacity, cell.link().noisePowerWatts()))
                        .toArray(GroupSinrs[]::new);
            }
            for (double watts : powersWatts) {
                Require.nonNegative("a power", watts);
            }
            double[][] sinrs = new double[snapshots.length][users.length];
            for (int s = 0; s < snapshots.length; s++) {
                snapshots[s].set(users, powersWatts, users.length);
                for (int member = 0; member < users.length; member++) {
                    sinrs[s][member] = powersWatts[member] * snapshots[s].sinrPerWatt(member);
                }
            }
            Reception reception = new Reception(sinrs);
            return new Pattern(
                    users.clone(),
                    powersWatts.clone(),
                    reception.medianSinrs(),
                    reception.meanRates(cell.link().rateModel()));
        }
    }
}
