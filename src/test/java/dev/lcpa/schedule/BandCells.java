package dev.lcpa.schedule;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.Units;
import dev.lcpa.simulation.Preset;
import dev.lcpa.simulation.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded cells whose band can be shared. */
final class BandCells {
    static final Frame BAND = Frame.ofLayers(1).withSharing(Sharing.BAND);

    private BandCells() {}

    /** Any receiver, rate model, fading and bounds, with devices from far too weak for the whole band to strong. */
    static Cell any(long seed, int mostUsers, int blocks) {
        Cell cell = Schedules.anyCell(seed, mostUsers);
        double noiseRise = Units.dbToRatio(new SplittableRandom(~seed).nextDouble(30));
        return cell.withLink(cell.link()
                .withResourceBlocks(blocks)
                .withNoisePowerWatts(noiseRise * cell.link().noisePowerWatts()));
    }

    static Cell unbudgeted(Cell cell) {
        return cell.withLink(cell.link().withTotalPowerWatts(Link.NO_BUDGET));
    }

    /** With exact vectors and thresholds. */
    static Cell edge(int draw) {
        Scenario edge = Preset.find("nr-edge").orElseThrow().scenario();
        return edge.withLink(edge.link().withRateModel(McsTable.exact(NrTable.QAM256, 2.5)))
                .withEstimateErrorDb(Channel.EXACT_DB)
                .draw(1, draw);
    }

    /** Devices of 23 dBm with these SNRs on a whole band of 50 blocks. The first feeds one task, the rest another. */
    static Cell atSnrsDb(double... snrsDb) {
        Cell cell = Schedules.twoTasks(new double[snrsDb.length]);
        double cap = Units.dbmToWatts(23);
        Link link = new Link(9e6, 1, 1, 1e-13, Link.NO_BUDGET, Schedules.QAM256, 50);
        return new Cell(
                link,
                cell.users().stream().map(user -> user.withMaxPowerWatts(cap)).toList(),
                Channel.ofDirectGains(Arrays.stream(snrsDb)
                        .map(db -> Units.dbToRatio(db) * link.noisePowerWatts() / cap)
                        .toArray()),
                cell.tasks());
    }

    /** The rates of every choice of widths, each grant scored as an allocation with the noise of its blocks. */
    static List<double[]> allPatterns(Cell cell, int mostUsers) {
        int base = cell.link().resourceBlocks() + 1;
        List<double[]> patterns = new ArrayList<>();
        for (int code = 0; code < Math.pow(base, cell.userCount()); code++) {
            int digits = code;
            int[] widths = IntStream.range(0, cell.userCount())
                    .map(user -> digits / (int) Math.pow(base, user) % base)
                    .toArray();
            if (Arrays.stream(widths).sum() < base
                    && Arrays.stream(widths).filter(width -> width > 0).count() <= mostUsers) {
                patterns.add(IntStream.range(0, widths.length)
                        .mapToDouble(user -> rateAlone(cell, user, widths[user]))
                        .toArray());
            }
        }
        return patterns;
    }

    static double rateAlone(Cell cell, int user, int blocks) {
        double[] watts = new double[cell.userCount()];
        watts[user] =
                Math.min(cell.users().get(user).maxPowerWatts(), cell.link().totalPowerWatts());
        return blocks == 0
                ? 0
                : Schedules.grantRates(
                        cell, watts, (double) blocks / cell.link().resourceBlocks())[user];
    }
}
