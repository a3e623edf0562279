package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;

final class MatrixChannel extends Channel {

    private final double[] direct;
    private final double[][] cross;
    private final boolean interferes;

    /** Keeps the arrays. The diagonal of the cross gains is 0. */
    MatrixChannel(double[] direct, double[][] cross) {
        this.direct = direct;
        this.cross = cross;
        interferes = true;
    }

    MatrixChannel(double[][] gains) {
        direct = new double[gains.length];
        cross = new double[gains.length][];
        boolean anyCross = false;
        for (int user = 0; user < gains.length; user++) {
            Require.that(gains[user].length == gains.length, "gains must be a square matrix");
            double[] row = gains[user].clone();
            for (double gain : row) {
                Require.nonNegative("a gain", gain);
            }
            direct[user] = row[user];
            row[user] = 0;
            cross[user] = row;
            anyCross = anyCross || Kernels.sum(row) > 0;
        }
        interferes = anyCross;
    }

    @Override
    public int userCount() {
        return direct.length;
    }

    @Override
    public double directGain(int user) {
        return direct[user];
    }

    @Override
    public boolean hasInterference() {
        return interferes;
    }

    @Override
    double crossGain(int user, int other) {
        return cross[user][other];
    }

    @Override
    public double[] heardBy(int user, double scale) {
        return Kernels.scaled(scale, cross[user]);
    }

    @Override
    public double[] causedBy(int user, double scale) {
        double[] column = new double[direct.length];
        for (int victim = 0; victim < column.length; victim++) {
            column[victim] = scale * cross[victim][user];
        }
        return column;
    }

    @Override
    double interference(int user, double[] powersWatts) {
        return Kernels.dot(cross[user], powersWatts, powersWatts.length);
    }
}
