package dev.lcpa.solver.fading;

import dev.lcpa.cell.GroupSinrs;
import dev.lcpa.cell.Link;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.Arrays;

/** The {@link SoftRate}s of a group's members, as means over the channel's snapshots. Powers are shares of the budget. */
final class GroupRates {
    private final SoftRate soft;
    private final GroupSinrs[] snapshots;
    private final WorkBudget work;
    private final boolean interferes;
    private final double weight;
    private final double[] shares;
    private final double[] rates;
    private final double[][] elasticities;
    private final double[] newcomerGains;
    private final double[] row;
    private int count;

    /** A unit of work is about one rate. */
    GroupRates(ScaledCell cell, int capacity, WorkBudget work) {
        soft = new SoftRate(cell.cell());
        this.work = work;
        Link link = cell.link();
        snapshots = cell.cell().channel().snapshots().stream()
                .map(snapshot -> snapshot.group(capacity, link.noisePowerWatts() / link.totalPowerWatts()))
                .toArray(GroupSinrs[]::new);
        interferes = cell.hasInterference();
        weight = 1.0 / snapshots.length;
        shares = new double[capacity];
        rates = new double[capacity];
        elasticities = new double[snapshots.length][capacity];
        newcomerGains = new double[snapshots.length];
        row = new double[capacity];
    }

    /** Whether the link's true rates are these, which they are not where it has a table. */
    boolean isExact() {
        return ampleSinr() == Double.POSITIVE_INFINITY;
    }

    /** See {@link SoftRate#ampleSinr}. */
    double ampleSinr() {
        return soft.ampleSinr();
    }

    void set(int[] users, double[] theirShares) {
        count = users.length;
        System.arraycopy(theirShares, 0, shares, 0, count);
        Arrays.fill(rates, 0, count, 0);
        for (int s = 0; s < snapshots.length; s++) {
            snapshots[s].set(users, shares, count);
            for (int member = 0; member < count; member++) {
                rates[member] += weight * soft.at(shares[member] * snapshots[s].sinrPerWatt(member));
                elasticities[s][member] = weight * soft.elasticity();
            }
        }
        long pairs = interferes ? (long) count * count : 0;
        spend(2 + count + pairs / 8 + snapshots[0].filterWork(count));
    }

    private void spend(long forEachSnapshot) {
        work.spend(forEachSnapshot * snapshots.length);
    }

    double rate(int member) {
        return rates[member];
    }

    /** ∂ rate / ∂ ln share, for the member's own share. */
    double ownSlope(int member) {
        double slope = 0;
        for (double[] snapshot : elasticities) {
            slope += snapshot[member];
        }
        return slope;
    }

    /** Adds the factor times −∂ rate / ∂ share of this member, for the share of each other member. */
    void addHarmTo(int member, double factor, double[] perShare) {
        for (int s = 0; interferes && s < snapshots.length; s++) {
            if (elasticities[s][member] > 0) {
                snapshots[s].harmTo(member, row);
                Kernels.axpy(factor * elasticities[s][member], row, perShare, count);
            }
        }
        spend(interferes ? 1 + count / 8 : 0);
    }

    /** The SINRs behind the rates, in the first snapshot. */
    GroupSinrs sinrs() {
        return snapshots[0];
    }

    /** Takes a user outside the group as the newcomer, and returns its least SINR for a whole share in any snapshot. */
    double consider(int user) {
        double least = Double.POSITIVE_INFINITY;
        for (int s = 0; s < snapshots.length; s++) {
            newcomerGains[s] = snapshots[s].consider(user);
            least = Math.min(least, newcomerGains[s]);
        }
        spend(1 + count / 8 + 3 * snapshots[0].filterWork(count) / (count + 2));
        return least;
    }

    double newcomerRate(double share) {
        double rate = 0;
        for (double gain : newcomerGains) {
            rate += soft.at(share * gain);
        }
        spend(1);
        return weight * rate;
    }

    /** The members' weighted sum of rates, if the newcomer joined with this share. */
    double sumBesideNewcomer(double share, double[] weights) {
        double sum = 0;
        for (GroupSinrs snapshot : snapshots) {
            snapshot.preview(share, row);
            for (int member = 0; member < count; member++) {
                sum += weights[member] * soft.at(row[member]);
            }
        }
        spend(count);
        return weight * sum;
    }
}
