package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;
import java.util.OptionalInt;

record ShannonRate() implements RateModel {

    @Override
    public double rate(double sinr) {
        return Kernels.log1p(sinr);
    }

    @Override
    public double leastSinr(double rate) {
        return rate == 0 || rate == Double.POSITIVE_INFINITY ? rate : Math.expm1(rate);
    }

    @Override
    public OptionalInt indexAt(double sinr) {
        return OptionalInt.empty();
    }
}
