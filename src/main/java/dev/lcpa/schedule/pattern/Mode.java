package dev.lcpa.schedule.pattern;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import java.util.stream.IntStream;

/**
 * Users on the same blocks, at fixed powers for each block. Their SINRs are then the same on any width, so one mode
 * stands for all grants up to the width at which a user meets its cap.
 */
record Mode(int[] users, double[] wattsPerBlock, double[] ratesPerBlock, double totalWattsPerBlock, int widest) {
    /** The members of a grant of this width, whose rates are this many times those of one block. */
    static Mode of(Pattern grant, double width, double rateBlocks, Grants grants) {
        double[] watts = grant.powersWatts();
        Kernels.scale(1 / width, watts, watts);
        double[] rates = Kernels.tabulate(watts.length, member -> grant.rate(member) / rateBlocks);
        double total = Kernels.sum(watts);
        double widest = Math.min(grants.blocks(), grants.budgetWatts() / total);
        for (int member = 0; member < watts.length; member++) {
            widest = Math.min(widest, grants.mostWatts(grant.user(member)) / watts[member]);
        }
        return new Mode(grant.users(), watts, rates, total, (int) (widest * (1 + Kernels.ROUNDING)));
    }

    double worthPerBlock(double[] perNat) {
        double worth = 0;
        for (int member = 0; member < users.length; member++) {
            worth += perNat[users[member]] * ratesPerBlock[member];
        }
        return worth;
    }

    /** Whether it is as good for all, for a mode of the same users in the same order. */
    boolean covers(Mode other) {
        return widest >= other.widest
                && totalWattsPerBlock <= other.totalWattsPerBlock * (1 + 1e-6)
                && IntStream.range(0, users.length)
                        .allMatch(member -> ratesPerBlock[member] >= other.ratesPerBlock[member] * (1 - 1e-6));
    }

    /** Its grant on so many blocks, up to so many times louder where the caps let it be. */
    Pattern on(int width, double louder, Grants grants) {
        double factor = width * louder;
        for (int member = 0; member < users.length; member++) {
            factor = Math.min(factor, grants.mostWatts(users[member]) / wattsPerBlock[member]);
        }
        double[] watts = new double[users.length];
        for (int member = 0; member < users.length; member++) {
            watts[member] = Math.min(factor * wattsPerBlock[member], grants.mostWatts(users[member]));
        }
        return grants.of(users, watts, width);
    }
}
