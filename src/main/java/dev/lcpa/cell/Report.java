package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;
import java.util.Arrays;
import java.util.List;

/**
 * What a base station's stack reports of one device's uplink.
 *
 * @param snrDb recent SNRs on its grants, taken as equally likely
 * @param resourceBlocks the width of the grant on which they were measured
 * @param headroomDb the power headroom on that grant
 * @param blockErrorRate the share of its grants that failed, below 1
 */
public record Report(List<Double> snrDb, int resourceBlocks, double headroomDb, double blockErrorRate) {

    public Report {
        snrDb = List.copyOf(snrDb);
        Require.that(!snrDb.isEmpty(), "a report needs at least one SNR");
        Require.that(
                snrDb.stream().allMatch(Double::isFinite) && Double.isFinite(headroomDb),
                "a report's SNRs and headroom must be finite");
        Require.that(resourceBlocks >= 1, "a report needs a grant of at least one block");
        Require.that(blockErrorRate >= 0 && blockErrorRate < 1, "blockErrorRate must be at least 0, and below 1");
    }

    /** With no headroom and no failed grants. */
    public static Report of(int resourceBlocks, double... snrDb) {
        return new Report(Arrays.stream(snrDb).boxed().toList(), resourceBlocks, 0, 0);
    }

    /** The SNRs that the device would have at its cap on a whole band. With negative headroom it is at its cap now. */
    double[] wholeBandSnrs(int bandBlocks) {
        Require.that(resourceBlocks <= bandBlocks, "a report's grant must fit in the link's resourceBlocks");
        return Kernels.tabulate(
                snrDb.size(),
                i -> Units.dbToRatio(snrDb.get(i) + Math.max(0, headroomDb)) * resourceBlocks / bandBlocks);
    }
}
