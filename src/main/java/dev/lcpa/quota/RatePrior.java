package dev.lcpa.quota;

import dev.lcpa.numeric.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * What is believed of a task's rate before any of it is measured. It depends on its slice's share s of the band, and on
 * the share c that all slices claim together:
 *
 * <pre>
 *   log rate = level + exponent · log(s + its part of the unclaimed 1 − c) + departure(s, c).</pre>
 *
 * The departure is a Gaussian process, which is held at the knots of a grid and is bilinear between them. So learning
 * costs the same for each period, however many there were. The state is the level, and then the departure at each knot.
 * docs/quotas.md says how the constants were chosen.
 */
final class RatePrior {

    /** The places in the state that one pair of shares reads, their weights, and the power law's log rate there. */
    record Reading(int[] places, double[] weights, double powerLaw) {}

    /**
     * @param exponent of the power law
     * @param exponentSpread its standard deviation
     * @param spread that of the departure at any one knot
     * @param narrowGain what narrow grants are expected to add to the log rate
     * @param narrowSpread its standard deviation
     * @param claimKnots along c
     */
    private record Kind(
            double exponent,
            double exponentSpread,
            double spread,
            double narrowGain,
            double narrowSpread,
            int claimKnots) {}

    /** Wider grants cost weak devices their MCS, so the rate grows more slowly than the share. */
    private static final Kind BASE_STATION = new Kind(0.4, 0.1, 0.25, 0.3, 1, 7);

    /** The rate follows the share, unless the senders cannot fill it. */
    private static final Kind PLAIN = new Kind(1, 0.1, 0.1, 0, 0, 2);

    /** Along s: one for no quota, which a scheduler treats apart, and the rest evenly in log(s + offset). */
    private static final int SHARE_KNOTS = 11;

    /** The offset, in equal shares. */
    private static final double SHARE_OFFSET = 0.11;

    /** The knots along c lie evenly in log(1 − c + this), since the last unclaimed blocks matter most. */
    private static final double CLAIM_OFFSET = 0.2;

    /** The part of an equal share of the unclaimed blocks that a slice is expected to turn into samples. */
    private static final double LENT = 0.2;

    /** Departures this far apart along either axis, as a part of its length, are correlated by 1/e. */
    private static final double SHARE_LENGTH = 0.25;

    private static final double CLAIM_LENGTH = 0.5;

    /** How many such lengths no quota is from the smallest one. */
    private static final double NO_QUOTA_DISTANCE = 2;

    /** With no quotas at all the scheduler takes turns evenly, so more is lent, and the rate is a case of its own. */
    private static final double LENT_WITH_NO_QUOTAS = 0.45;

    private static final double NO_QUOTAS_SPREAD = 0.3;

    private static final double LEVEL_SPREAD = 5;

    private final Uplink uplink;
    private final Kind kind;
    private final int slices;
    private final double shareOffset;
    private final double[][] covariance;
    private final @Nullable Reading[] readings = new Reading[101 * 101];

    RatePrior(Uplink uplink, int slices) {
        this.uplink = uplink;
        this.slices = slices;
        kind = uplink.isPlain() ? PLAIN : BASE_STATION;
        shareOffset = SHARE_OFFSET / slices;
        int knots = SHARE_KNOTS * kind.claimKnots;
        double[] slopes = Kernels.tabulate(knots, knot -> kind.exponentSpread * logWidth(shareAt(knot), claimAt(knot)));
        double[] narrows =
                Kernels.tabulate(knots, knot -> kind.narrowSpread * narrowness(shareAt(knot), claimAt(knot)));
        covariance = new double[1 + knots][1 + knots];
        covariance[0][0] = LEVEL_SPREAD * LEVEL_SPREAD;
        for (int i = 0; i < knots; i++) {
            for (int j = 0; j <= i; j++) {
                double nearness = kind.spread * kind.spread * Math.exp(-distance(i, j));
                covariance[1 + i][1 + j] = nearness + slopes[i] * slopes[j] + narrows[i] * narrows[j];
                covariance[1 + j][1 + i] = covariance[1 + i][1 + j];
            }
        }
        covariance[1][1] += NO_QUOTAS_SPREAD * NO_QUOTAS_SPREAD;
    }

    /** Of the state, to be read and not changed. */
    double[][] covariance() {
        return covariance;
    }

    /** The power law alone, as a multiple of its rate at equal quotas. */
    Rates relativeRates() {
        int equal = Math.max(1, uplink.bandPercent() / slices);
        double atEqual = at(equal, Math.min(100, equal * slices)).powerLaw;
        return (own, claimed) -> Math.exp(at(own, claimed).powerLaw - atEqual);
    }

    /** For percentages in whole blocks. */
    Reading at(int own, int claimed) {
        int key = 101 * own + (uplink.isPlain() ? 100 : claimed);
        Reading reading = readings[key];
        if (reading == null) {
            reading = readingOf(own / 100.0, key % 101 / 100.0);
            readings[key] = reading;
        }
        return reading;
    }

    private Reading readingOf(double share, double claim) {
        double down =
                share == 0 ? 0 : 1 + (SHARE_KNOTS - 2) * Math.log1p(share / shareOffset) / Math.log1p(1 / shareOffset);
        double across =
                (kind.claimKnots - 1) * (1 - Math.log1p((1 - claim) / CLAIM_OFFSET) / Math.log1p(1 / CLAIM_OFFSET));
        int row = Math.min(SHARE_KNOTS - 2, (int) down);
        int column = Math.min(kind.claimKnots - 2, (int) across);
        int first = 1 + row * kind.claimKnots + column;
        down -= row;
        across -= column;
        return new Reading(
                new int[] {0, first, first + 1, first + kind.claimKnots, first + kind.claimKnots + 1},
                new double[] {1, (1 - down) * (1 - across), (1 - down) * across, down * (1 - across), down * across},
                kind.exponent * logWidth(share, claim) + kind.narrowGain * narrowness(share, claim));
    }

    /** In equal shares. A slice with no blocks to borrow still gets a few. */
    private double logWidth(double share, double claim) {
        double lent = uplink.isPlain() ? 0 : claim < 1e-9 ? LENT_WITH_NO_QUOTAS : LENT * (1 - claim);
        return Math.log(Math.max(0.01, slices * share + lent));
    }

    /**
     * From 0 to 1: how well these shares suit a slice with a weak and a strong device. A small minimum keeps the weak
     * one's grants narrow, and the strong one borrows what is unclaimed, so such a slice can deliver twice as much.
     */
    private static double narrowness(double share, double claim) {
        double small = share == 0 ? 0 : Math.exp(-Math.pow(Math.log(share / 0.07), 2));
        double muchUnclaimed = 1 / (1 + Math.exp((claim - 0.8) / 0.07));
        double othersHaveQuotas = 1 / (1 + Math.exp((share + 0.05 - claim) / 0.03));
        return small * muchUnclaimed * othersHaveQuotas;
    }

    private double distance(int knot, int other) {
        double down = (placeDown(knot) - placeDown(other)) / SHARE_LENGTH;
        double across = (placeAcross(knot) - placeAcross(other)) / CLAIM_LENGTH;
        double apart = (knot < kind.claimKnots) == (other < kind.claimKnots) ? 0 : NO_QUOTA_DISTANCE;
        return Math.sqrt(down * down + across * across + apart * apart);
    }

    private double placeDown(int knot) {
        int row = knot / kind.claimKnots;
        return Math.max(0, row - 1) / (SHARE_KNOTS - 2.0);
    }

    private double placeAcross(int knot) {
        return knot % kind.claimKnots / (kind.claimKnots - 1.0);
    }

    /** The first row with a quota stands for the smallest ones. */
    private double shareAt(int knot) {
        double share = shareOffset * Math.expm1(placeDown(knot) * Math.log1p(1 / shareOffset));
        return knot < kind.claimKnots ? 0 : Math.max(share, shareOffset / 6);
    }

    private double claimAt(int knot) {
        return 1 - CLAIM_OFFSET * Math.expm1((1 - placeAcross(knot)) * Math.log1p(1 / CLAIM_OFFSET));
    }
}
