package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;
import java.util.Arrays;

/** Tracks SINRs where the gains do not depend on the powers. Gains are divided by the noise power. */
final class GainTracker implements SinrTracker {

    private final double[] direct;

    /** Row i holds what each sender hears of sender i. There are no rows where nobody interferes. */
    private final double[][] caused;

    private final double[] watts;
    private final double[] interference;

    private GainTracker(double[] direct, double[][] caused) {
        this.direct = direct;
        this.caused = caused;
        watts = new double[direct.length];
        interference = new double[direct.length];
    }

    static GainTracker of(Channel channel, int[] users, double noiseWatts) {
        double[][] caused = new double[channel.hasInterference() ? users.length : 0][];
        Arrays.setAll(caused, sender -> Kernels.gather(channel.causedBy(users[sender], 1 / noiseWatts), users));
        return new GainTracker(
                Arrays.stream(users)
                        .mapToDouble(user -> channel.directGain(user) / noiseWatts)
                        .toArray(),
                caused);
    }

    @Override
    public SinrTracker at(double[] powers) {
        GainTracker tracker = new GainTracker(direct, caused);
        for (int sender = 0; sender < powers.length; sender++) {
            tracker.move(sender, powers[sender]);
        }
        return tracker;
    }

    @Override
    public double sinr(int sender) {
        return Channel.sinr(direct[sender] * watts[sender], 1, Math.max(0, interference[sender]));
    }

    @Override
    public long move(int mover, double power) {
        if (caused.length > 0) {
            Kernels.axpy(power - watts[mover], caused[mover], interference, interference.length);
        }
        watts[mover] = power;
        return caused.length / 64;
    }
}
