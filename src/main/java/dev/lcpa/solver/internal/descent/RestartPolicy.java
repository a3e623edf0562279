package dev.lcpa.solver.internal.descent;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.internal.Objective;
import dev.lcpa.solver.internal.descent.MuteScreen.Mute;
import java.util.List;

/**
 * How hard to search around a local optimum. The thresholds were set on seeded cells, against far longer searches.
 *
 * @param mutes the users that might be worth muting, likeliest first
 * @param wantsRandomSets whether the users are so much in each other's way that single mutes may not find the best
 */
record RestartPolicy(List<Mute> mutes, boolean wantsRandomSets) {

    /** The screen counts each other user's response alone; together they can bring about twice as much. */
    private static final double OPTIMISM = 2;

    /** A few users in each other's way can rearrange far more than that, and trying costs little. */
    private static final double OPTIMISM_WITH_FEW = 4;

    static final int FEW_USERS = 48;

    /** Among so few, the best may be to mute several at once, which the screen cannot see. */
    private static final int HANDFUL = 12;

    private static final double MILD_LOSS = 0.05;
    private static final double HEAVY_LOSS = 0.3;
    private static final double LEAST_HOPE = 0.005;

    static RestartPolicy at(Objective objective, Iterate point, Prices prices) {
        int users = objective.userCount();
        double loss = users <= FEW_USERS ? shareLostToInterference(point, prices) : 0;
        List<Mute> mutes =
                MuteScreen.promising(objective, point, prices, loss > MILD_LOSS ? OPTIMISM_WITH_FEW : OPTIMISM);
        double hope = 0;
        for (Mute mute : mutes) {
            hope += mute.hope();
        }
        return new RestartPolicy(mutes, hope >= LEAST_HOPE || (users <= HANDFUL && loss > HEAVY_LOSS));
    }

    /** Of the rates that the active users would have alone, each weighted by what it is worth. */
    private static double shareLostToInterference(Iterate point, Prices prices) {
        double alone = Double.MIN_NORMAL;
        double lost = 0;
        for (int user : point.active) {
            double undisturbed = Kernels.log1p(point.sinr[user] * point.noise[user]);
            alone += prices.weight[user] * undisturbed;
            lost += prices.weight[user] * (undisturbed - Kernels.log1p(point.sinr[user]));
        }
        return lost / alone;
    }
}
