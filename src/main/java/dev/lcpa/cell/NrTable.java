package dev.lcpa.cell;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The MCS tables of 5G NR, from 3GPP TS 38.214. An uplink without transform precoding uses those of the downlink. */
public enum NrTable {
    /** Table 5.1.3.1-1. */
    QAM64,
    /** Table 5.1.3.1-2. */
    QAM256,
    /** Table 5.1.3.1-3, for low spectral efficiency. */
    QAM64_LOW_SE,
    /** Table 6.1.4.1-1, for an uplink with transform precoding. Its indices differ from 17 on, and 28 is reserved. */
    QAM64_TRANSFORM_PRECODING;

    /** Each entry's bits a symbol times its code rate, by MCS index. */
    double[] bitsPerHertz() {
        // A row for each of QPSK, 16QAM, 64QAM and 256QAM, of code rates times 1024.
        double[][] codeRates = switch (this) {
            case QAM64 ->
                new double[][] {
                    {120, 157, 193, 251, 308, 379, 449, 526, 602, 679},
                    {340, 378, 434, 490, 553, 616, 658},
                    {438, 466, 517, 567, 616, 666, 719, 772, 822, 873, 910, 948}
                };
            case QAM256 ->
                new double[][] {
                    {120, 193, 308, 449, 602},
                    {378, 434, 490, 553, 616, 658},
                    {466, 517, 567, 616, 666, 719, 772, 822, 873},
                    {682.5, 711, 754, 797, 841, 885, 916.5, 948}
                };
            case QAM64_LOW_SE ->
                new double[][] {
                    {30, 40, 50, 64, 78, 99, 120, 157, 193, 251, 308, 379, 449, 526, 602},
                    {340, 378, 434, 490, 553, 616},
                    {438, 466, 517, 567, 616, 666, 719, 772}
                };
            // With π/2-BPSK the first two entries have half the bits a symbol at twice the code rate, and carry the
            // same.
            case QAM64_TRANSFORM_PRECODING ->
                new double[][] {
                    {120, 157, 193, 251, 308, 379, 449, 526, 602, 679},
                    {340, 378, 434, 490, 553, 616, 658},
                    {466, 517, 567, 616, 666, 719, 772, 822, 873, 910, 948}
                };
        };
        return IntStream.range(0, codeRates.length)
                .boxed()
                .flatMapToDouble(row -> Arrays.stream(codeRates[row]).map(rate -> 2 * (row + 1) * rate / 1024))
                .toArray();
    }
}
