package dev.lcpa.solver.fading;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.RateModel;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.mcs.SmoothRate;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cells without fading that give a start, or a bound, for one with it. */
public final class SteadyCell {
    /** A gain that strays from its mean by less than this share, about 1 dB, moves its user by about one MCS. */
    private static final double SLIGHT_FADE = 0.25;

    private static final double HEADROOM = 1 + 1e-6;

    private SteadyCell() {}

    /** A steady answer sits on its thresholds, which the slightest fade would miss. */
    public static double @Nullable [] withHeadroom(double @Nullable [] answer) {
        return answer == null
                ? null
                : Arrays.stream(answer).map(share -> HEADROOM * share).toArray();
    }

    /**
     * It has the mean gains. Deeper fades blur a table's thresholds and change a receiver's filters, so then the far
     * quicker solve with Shannon's rates and fixed filters is as good a start.
     */
    public static ScaledCell near(ScaledCell scaled) {
        Cell cell = scaled.cell();
        Channel channel = cell.channel();
        if (!fadesSlightly(channel)) {
            return new ScaledCell(cell.withChannel(channel.withoutFading())
                    .withLink(cell.link().withRateModel(RateModel.SHANNON)));
        }
        // Vectors have no mean, but any snapshot is near it.
        return new ScaledCell(
                cell.withChannel(channel.adapts() ? channel.snapshots().get(0) : channel.withoutFading()));
    }

    /** Without interference, a concave rate at the mean gain is at least the mean rate (Jensen's inequality). */
    static ScaledCell above(ScaledCell scaled, double[] ratesAlone) {
        Cell cell = scaled.cell();
        SmoothRate smooth = SmoothRate.above(cell.link().rateModel());
        double[] ceilings = Kernels.tabulate(
                cell.userCount(), user -> Math.min(ratesAlone[user], scaled.maxRate()[user]) / smooth.slope());
        return new ScaledCell(
                        cell.withChannel(cell.channel().withoutInterference().withoutFading()))
                .smoothed(smooth.slope(), smooth.gap(), scaled.cap(), new double[ceilings.length], ceilings);
    }

    private static boolean fadesSlightly(Channel channel) {
        return IntStream.range(0, channel.userCount()).allMatch(user -> {
            double mean = channel.directGain(user);
            return channel.snapshots().stream()
                    .allMatch(snapshot -> Math.abs(snapshot.directGain(user) - mean) <= SLIGHT_FADE * mean);
        });
    }
}
