package dev.lcpa.cell;

/** A receiver of antenna vectors. Unless it says otherwise, a user's direct gain is that of the user alone. */
abstract sealed class VectorChannel extends Channel
        permits MmseChannel, MrcChannel, PatternZeroForcingChannel, ZeroForcingChannel {
    final AntennaVectors vectors;

    VectorChannel(AntennaVectors vectors) {
        this.vectors = vectors;
    }

    @Override
    AntennaVectors vectors() {
        return vectors;
    }

    @Override
    public int userCount() {
        return vectors.userCount();
    }

    @Override
    public double directGain(int user) {
        return vectors.energy(user);
    }
}
