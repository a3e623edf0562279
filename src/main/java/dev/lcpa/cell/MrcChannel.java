package dev.lcpa.cell;

import dev.lcpa.numeric.ComplexRows;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** G[k][l] = |h_kᴴ·h_l|² / ‖h_k‖². Only the rows of users who get power are ever worked out. */
final class MrcChannel extends VectorChannel {

    /** The squared cosine between two users' vectors; a row is empty until it is needed. */
    private final double[][] alignment;

    private int leadingRowsKnown;

    MrcChannel(AntennaVectors vectors) {
        super(vectors);
        alignment = new double[vectors.userCount()][];
        Arrays.fill(alignment, new double[0]);
    }

    @Override
    public boolean hasInterference() {
        return userCount() > 1;
    }

    @Override
    double crossGain(int user, int other) {
        return alignmentOf(user)[other] * vectors.energy(other);
    }

    @Override
    public double[] heardBy(int user, double scale) {
        double[] row = alignmentOf(user).clone();
        for (int other = 0; other < row.length; other++) {
            row[other] *= scale * vectors.energy(other);
        }
        return row;
    }

    @Override
    public double[] causedBy(int user, double scale) {
        double[] column = alignmentOf(user).clone();
        for (int victim = 0; victim < column.length; victim++) {
            column[victim] *= scale * vectors.energy(user);
        }
        return column;
    }

    @Override
    public synchronized boolean prepare(int[] users, int count, BooleanSupplier stop) {
        int[] missing = new int[count];
        int missingCount = 0;
        for (int i = 0; i < count; i++) {
            if (alignment[users[i]].length == 0) {
                missing[missingCount++] = users[i];
            }
        }
        for (int first = 0; first < missingCount; first += AntennaVectors.BATCH) {
            if (stop.getAsBoolean()) {
                return false;
            }
            workOut(Arrays.copyOfRange(missing, first, Math.min(missingCount, first + AntennaVectors.BATCH)));
        }
        return true;
    }

    private synchronized double[] alignmentOf(int user) {
        if (alignment[user].length == 0) {
            workOut(new int[] {user});
        }
        return alignment[user];
    }

    private void workOut(int[] users) {
        ComplexRows gram = vectors.gramRows(users, leadingRowsKnown);
        for (int i = 0; i < users.length; i++) {
            double[] row = gram.re()[i];
            double[] im = gram.im()[i];
            for (int other = leadingRowsKnown; other < row.length; other++) {
                row[other] = row[other] * row[other] + im[other] * im[other];
            }
            // The matrix is symmetric, which halves the work when every row is wanted.
            for (int other = 0; other < leadingRowsKnown; other++) {
                row[other] = alignment[other][users[i]];
            }
            row[users[i]] = 0;
            alignment[users[i]] = row;
        }
        while (leadingRowsKnown < alignment.length && alignment[leadingRowsKnown].length > 0) {
            leadingRowsKnown++;
        }
    }
}
