package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Users that send together while the others are silent, and what each achieves. Members are numbered from 0. They all
 * have the whole band, or they lie side by side on grants, and then the members of one grant follow each other.
 */
public final class Pattern {
    /** The blocks are 0 where the link does not count its own. */
    private record Member(
            int user, double watts, double sinr, double rate, int firstBlock, int blocks, double bandShare) {
        Member movedBy(int offset) {
            return offset == 0 ? this : new Member(user, watts, sinr, rate, firstBlock + offset, blocks, bandShare);
        }
    }

    /** Nobody sends. */
    public static final Pattern SILENCE = new Pattern(new Member[0]);

    private final Member[] members;

    private Pattern(Member[] members) {
        this.members = members;
    }

    /** Patterns on parts of the band, laid one after another from block 0. No user may be in two of them. */
    public static Pattern sideBySide(List<Pattern> parts) {
        List<Member> members = new ArrayList<>();
        int offset = 0;
        for (Pattern part : parts) {
            for (Member member : part.members) {
                members.add(member.movedBy(offset));
            }
            offset += part.width();
        }
        return new Pattern(members.toArray(Member[]::new));
    }

    public int size() {
        return members.length;
    }

    /** The member's position in the cell. */
    public int user(int member) {
        return members[member].user();
    }

    public double powerWatts(int member) {
        return members[member].watts();
    }

    public double sinr(int member) {
        return members[member].sinr();
    }

    /** In nats for each hertz of the whole band, while the pattern runs. */
    public double rate(int member) {
        return members[member].rate();
    }

    /** Where the member's grant starts, counted from 0. */
    public int firstBlock(int member) {
        return members[member].firstBlock();
    }

    /** The width of the member's grant; 0 if the link has no {@code resourceBlocks}. */
    public int blocks(int member) {
        return members[member].blocks();
    }

    /** The share of the band that the member's grant takes. */
    public double bandShare(int member) {
        return members[member].bandShare();
    }

    /** The blocks that all its grants take together. */
    public int width() {
        return size() == 0 ? 0 : firstBlock(size() - 1) + blocks(size() - 1);
    }

    boolean hasLayers() {
        for (int member = 1; member < size(); member++) {
            if (firstBlock(member) == firstBlock(member - 1)) {
                return true;
            }
        }
        return false;
    }

    public int[] users() {
        return Arrays.stream(members).mapToInt(Member::user).toArray();
    }

    public double[] powersWatts() {
        return Arrays.stream(members).mapToDouble(Member::watts).toArray();
    }

    /** Each set of members on the same blocks, as a pattern of its own that starts at block 0. */
    public List<Pattern> grants() {
        List<Pattern> grants = new ArrayList<>();
        for (int first = 0, end = 1; first < size(); end++) {
            if (end == size() || firstBlock(end) != firstBlock(first)) {
                Member[] own = Arrays.copyOfRange(members, first, end);
                int offset = firstBlock(first);
                Arrays.setAll(own, member -> own[member].movedBy(-offset));
                grants.add(new Pattern(own));
                first = end;
            }
        }
        return grants;
    }

    /** The same users, grants and powers in another cell. */
    public Pattern scoredBy(Scorer scorer) {
        return sideBySide(grants().stream()
                .map(grant -> scorer.score(grant.users(), grant.powersWatts(), grant.blocks(0), grant.bandShare(0)))
                .toList());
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

        /** One power for each of these users, none of which is listed twice. They all have the whole band. */
        public Pattern score(int[] users, double[] powersWatts) {
            return score(users, powersWatts, cell.link().resourceBlocks(), 1);
        }

        /** The same, on one grant of so many of the link's resource blocks. */
        public Pattern score(int[] users, double[] powersWatts, int blocks) {
            int bandBlocks = cell.link().resourceBlocks();
            Require.that(blocks >= 1 && blocks <= bandBlocks, "a grant must have from 1 to resourceBlocks blocks");
            return score(users, powersWatts, blocks, (double) blocks / bandBlocks);
        }

        /** A pattern of one grant, without the members that send nothing on it. */
        public Pattern withoutUnheard(Pattern grant) {
            if (grant.size() == 1) {
                return grant.rate(0) > 0 ? grant : SILENCE;
            }
            Member[] heard = Arrays.stream(grant.members)
                    .filter(member -> member.rate() > 0)
                    .toArray(Member[]::new);
            return heard.length == grant.size() ? grant : new Pattern(heard).scoredBy(this);
        }

        private Pattern score(int[] users, double[] watts, int blocks, double bandShare) {
            Require.that(users.length == watts.length, "there must be one power for each member");
            for (double power : watts) {
                Require.nonNegative("a power", power);
            }
            Member[] members = new Member[users.length];
            if (users.length == 1) {
                LoneSender lone = new LoneSender(cell, users[0]);
                double sinr = lone.sinr(watts[0], bandShare);
                members[0] = new Member(users[0], watts[0], sinr, lone.rate(watts[0], bandShare), 0, blocks, bandShare);
            } else if (users.length > 1) {
                Reception reception = receive(users, watts, bandShare);
                double[] sinrs = reception.medianSinrs();
                double[] rates = reception.meanRates(cell.link().rateModel());
                Arrays.setAll(
                        members,
                        m -> new Member(users[m], watts[m], sinrs[m], bandShare * rates[m], 0, blocks, bandShare));
            }
            return new Pattern(members);
        }

        /** Less noise does what more power would, with any receiver. */
        private Reception receive(int[] users, double[] powersWatts, double bandShare) {
            if (users.length > capacity) {
                cell.channel().requireLayers();
                capacity = Math.min(cell.userCount(), 2 * users.length - 1);
                snapshots = cell.channel().snapshots().stream()
                        .map(snapshot -> snapshot.group(capacity, cell.link().noisePowerWatts()))
                        .toArray(GroupSinrs[]::new);
            }
            double[] concentrated = Kernels.scaled(1 / bandShare, powersWatts);
            double[][] sinrs = new double[snapshots.length][users.length];
            for (int s = 0; s < snapshots.length; s++) {
                snapshots[s].set(users, concentrated, users.length);
                for (int member = 0; member < users.length; member++) {
                    sinrs[s][member] = concentrated[member] * snapshots[s].sinrPerWatt(member);
                }
            }
            return new Reception(sinrs);
        }
    }
}
