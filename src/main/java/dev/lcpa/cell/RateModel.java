package dev.lcpa.cell;

import java.util.OptionalInt;

/** The second step of scoring: from an SINR to a rate, in nats a second and hertz. More SINR never lowers the rate. */
public sealed interface RateModel permits ShannonRate, McsTable {

    /** The paper's ln(1 + SINR). */
    @SuppressWarnings("ClassInitializationDeadlock") // Only this field can reach that class.
    RateModel SHANNON = new ShannonRate();

    double rate(double sinr);

    /** The least SINR that gives at least this rate; infinite if none does. */
    double leastSinr(double rate);

    /** The most that a rate can exceed its cost by, at this price in nats for each unit of SINR, and up to the highest. */
    default double mostSurplus(double natsPerSinr, double highestSinr) {
        double sinr = Math.max(0, Math.min(highestSinr, 1 / natsPerSinr - 1));
        return rate(sinr) - natsPerSinr * sinr;
    }

    /** Whether it gives more than Shannon's rate at some SINR, as a caller's own table may. */
    default boolean beatsShannon() {
        return false;
    }

    /** The index of the MCS at which this SINR sends; empty below the lowest, or if the link has no table. */
    OptionalInt indexAt(double sinr);
}
