package dev.lcpa.cell;

import java.util.Arrays;

/** A group whose gains do not depend on the powers. Gains are divided by the noise power. */
final class GainGroup implements GroupSinrs {
    private final Channel channel;
    private final double noiseWatts;

    /** What each user hears of the others; a row is empty until it is needed. There are none if nobody interferes. */
    private final double[][] heard;

    private final int[] users;
    private final double[] watts;
    private final double[] signal;
    private final double[] noise;
    private int count;
    private int newcomer;

    GainGroup(Channel channel, int capacity, double noiseWatts) {
        this.channel = channel;
        this.noiseWatts = noiseWatts;
        heard = new double[capacity > 1 && channel.hasInterference() ? channel.userCount() : 0][];
        Arrays.fill(heard, new double[0]);
        users = new int[capacity];
        watts = new double[capacity];
        signal = new double[capacity];
        noise = new double[capacity];
    }

    private double[] heardBy(int user) {
        if (heard[user].length == 0) {
            heard[user] = channel.heardBy(user, 1 / noiseWatts);
        }
        return heard[user];
    }

    @Override
    public void set(int[] members, double[] powers, int size) {
        count = size;
        System.arraycopy(members, 0, users, 0, count);
        System.arraycopy(powers, 0, watts, 0, count);
        for (int member = 0; member < count; member++) {
            signal[member] = channel.directGain(users[member]) / noiseWatts;
            noise[member] = noiseAt(users[member]);
        }
    }

    private double noiseAt(int user) {
        double sum = 1;
        if (heard.length > 0) {
            double[] row = heardBy(user);
            for (int member = 0; member < count; member++) {
                sum += row[users[member]] * watts[member];
            }
        }
        return sum;
    }

    @Override
    public double sinrPerWatt(int member) {
        return signal[member] / noise[member];
    }

    @Override
    public void harmTo(int member, double[] perWatt) {
        if (heard.length == 0) {
            Arrays.fill(perWatt, 0, count, 0);
            return;
        }
        double[] row = heard[users[member]];
        double inverse = 1 / noise[member];
        for (int other = 0; other < count; other++) {
            perWatt[other] = row[users[other]] * inverse;
        }
    }

    @Override
    public double consider(int user) {
        newcomer = user;
        return channel.directGain(user) / (noiseWatts * noiseAt(user));
    }

    @Override
    public void preview(double power, double[] sinrs) {
        for (int member = 0; member < count; member++) {
            double added = heard.length == 0 ? 0 : power * heard[users[member]][newcomer];
            sinrs[member] = Channel.sinr(signal[member] * watts[member], noise[member], added);
        }
    }
}
