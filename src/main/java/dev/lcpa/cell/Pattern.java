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

    /** Scores patterns of one cell as {@link Evaluation} would, in a time that depends on their size alone. */
    public static final class Scorer {
        private final Cell cell;
        private GroupSinrs group;
        private int capacity = 1;

        /** It is for one thread. */
        public Scorer(Cell cell) {
            this.cell = cell;
            group = cell.channel().group(capacity, cell.link().noisePowerWatts());
        }

        /** One power for each of these users, none of which is listed twice. */
        public Pattern score(int[] users, double[] powersWatts) {
            Require.that(users.length == powersWatts.length, "there must be one power for each member");
            if (users.length > capacity) {
                capacity = Math.min(cell.userCount(), 2 * users.length);
                group = cell.channel().group(capacity, cell.link().noisePowerWatts());
            }
            group.set(users, powersWatts, users.length);
            double[] sinrs = new double[users.length];
            double[] rates = new double[users.length];
            for (int member = 0; member < users.length; member++) {
                Require.nonNegative("a power", powersWatts[member]);
                sinrs[member] = powersWatts[member] * group.sinrPerWatt(member);
                rates[member] = cell.link().rateModel().rate(sinrs[member]);
            }
            return new Pattern(users.clone(), powersWatts.clone(), sinrs, rates);
        }
    }
}
