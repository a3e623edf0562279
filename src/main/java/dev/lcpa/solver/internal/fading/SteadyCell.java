package dev.lcpa.solver.internal.fading;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.RateModel;
import dev.lcpa.solver.internal.ScaledCell;
import java.util.stream.IntStream;

/** The cell without fading whose answer is a start for the one with it. */
public final class SteadyCell {
    /** A gain that strays from its mean by less than this share, about 1 dB, moves its user by about one MCS. */
    private static final double SLIGHT_FADE = 0.25;

    private SteadyCell() {}

    /**
     * It has the mean gains. Deeper fades blur a table's thresholds and change a receiver's filters, so then the far
     * quicker solve with Shannon's rates and fixed filters is as good a start.
     */
    public static ScaledCell of(ScaledCell scaled) {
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

    private static boolean fadesSlightly(Channel channel) {
        return IntStream.range(0, channel.userCount()).allMatch(user -> {
            double mean = channel.directGain(user);
            return channel.snapshots().stream()
                    .allMatch(snapshot -> Math.abs(snapshot.directGain(user) - mean) <= SLIGHT_FADE * mean);
        });
    }
}
