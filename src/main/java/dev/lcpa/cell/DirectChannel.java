package dev.lcpa.cell;

final class DirectChannel extends Channel {

    private final double[] gains;

    DirectChannel(double[] gains) {
        this.gains = gains.clone();
        for (double gain : gains) {
            Require.nonNegative("a gain", gain);
        }
    }

    @Override
    public int userCount() {
        return gains.length;
    }

    @Override
    public double directGain(int user) {
        return gains[user];
    }
}
