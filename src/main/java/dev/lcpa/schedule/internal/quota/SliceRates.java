package dev.lcpa.schedule.internal.quota;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.LoneSender;
import dev.lcpa.cell.Pattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What one slice's users achieve at each percentage, when the base station gives them equal parts at full power. */
public final class SliceRates {
    final int[] users;
    private final int bandBlocks;

    /** For each member, on each width that a part can need. */
    private final double[][] ratesByWidth;

    private final double[] watts;

    /** @throws IllegalArgumentException if the link does not count its resource blocks */
    public SliceRates(Cell cell, int[] users) {
        this.users = users;
        bandBlocks = cell.link().resourceBlocks();
        if (bandBlocks == 0) {
            throw new IllegalArgumentException("quotas need the link's resourceBlocks");
        }
        ratesByWidth = new double[users.length][];
        watts = new double[users.length];
        for (int member = 0; member < users.length; member++) {
            LoneSender sender = new LoneSender(cell, users[member]);
            ratesByWidth[member] = sender.ratesByWidth(bandBlocks / users.length + 1);
            watts[member] = sender.mostWatts();
        }
    }

    /** A member's mean width. */
    private double blocksAt(int percent) {
        return (double) (percent * bandBlocks) / (100 * users.length);
    }

    double rate(int member, int percent) {
        double blocks = blocksAt(percent);
        int narrow = (int) blocks;
        double[] rates = ratesByWidth[member];
        return rates[narrow] + (blocks - narrow) * (rates[narrow + 1] - rates[narrow]);
    }

    /** Scores each user's two widths as patterns of their own, since users on other blocks do not affect it. */
    public static Evaluation score(Cell cell, List<SliceRates> slices, int[] percents) {
        Pattern.Scorer scorer = new Pattern.Scorer(cell);
        List<Pattern> grants = new ArrayList<>();
        double[] shares = new double[2 * cell.userCount()];
        for (int index = 0; index < percents.length; index++) {
            SliceRates slice = slices.get(index);
            double blocks = slice.blocksAt(percents[index]);
            for (int member = 0; member < slice.users.length; member++) {
                for (int width = Math.max(1, (int) blocks); width < blocks + 1; width++) {
                    shares[grants.size()] = 1 - Math.abs(width - blocks);
                    grants.add(
                            scorer.score(new int[] {slice.users[member]}, new double[] {slice.watts[member]}, width));
                }
            }
        }
        return Evaluation.onSharedBand(cell, grants, Arrays.copyOf(shares, grants.size()));
    }
}
