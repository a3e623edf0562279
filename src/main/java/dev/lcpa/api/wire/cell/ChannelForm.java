package dev.lcpa.api.wire.cell;

import org.jspecify.annotations.Nullable;

/** The five ways to write one state of a channel. The channel itself has them, and so does each of its snapshots. */
public interface ChannelForm {
    String GAINS = "K×K linear power gains; row k, column l is user l as heard while decoding user k.";
    String GAINS_DB = "As gains, in dB.";
    String DIRECT_GAINS = "K linear power gains, with no interference.";
    String DIRECT_GAINS_DB = "As directGains, in dB.";

    double @Nullable [][] gains();

    double @Nullable [][] gainsDb();

    double @Nullable [] directGains();

    double @Nullable [] directGainsDb();

    @Nullable
    VectorFields vectors();
}
