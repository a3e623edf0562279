package dev.lcpa.numeric;

/** Sums ln(1 + SINR) over many users with one logarithm: the sum of logs is the log of the product. */
public final class RateSum {

    /** Below this, 1 + SINR would round away the SINR's last digits. */
    private static final double FAINT = 1e-3;

    private static final double NEAR_OVERFLOW = 1e150;

    private double nats;
    private double product = 1;

    public void add(double sinr) {
        if (sinr < FAINT) {
            nats += Kernels.log1p(sinr);
        } else {
            product *= 1 + sinr;
            if (product > NEAR_OVERFLOW) {
                nats += Math.log(product);
                product = 1;
            }
        }
    }

    /** The sum so far, after which it starts again from zero. */
    public double take() {
        double total = nats + Math.log(product);
        nats = 0;
        product = 1;
        return total;
    }
}
