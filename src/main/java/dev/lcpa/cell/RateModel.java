package dev.lcpa.cell;

import java.util.OptionalInt;

/** The second step of scoring: from an SINR to a rate, in nats a second and hertz. More SINR never lowers the rate. */
public sealed interface RateModel permits ShannonRate, McsTable {

    /** The paper's ln(1 + SINR). */
    RateModel SHANNON = new ShannonRate();

    double rate(double sinr);

    /** The least SINR that gives at least this rate; infinite if none does. */
    double leastSinr(double rate);

    /** The index of the MCS at which this SINR sends; empty below the lowest, or if the link has no table. */
    OptionalInt indexAt(double sinr);
}
