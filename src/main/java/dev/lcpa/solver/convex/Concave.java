package dev.lcpa.solver.convex;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.ScaledTask;

/** A smooth concave function of one number. */
public interface Concave {

    /** ln(1 + u). */
    Concave LOG1P = new Concave() {
        @Override
        public double value(double u) {
            return Kernels.log1p(u);
        }

        @Override
        public double slope(double u, double value) {
            return 1 / (1 + u);
        }

        @Override
        public double curvature(double slope, double value) {
            return slope * slope;
        }
    };

    /** Minus the log error of a task, as a function of its nats. */
    static Concave negatedLogError(ScaledTask task) {
        return new Concave() {
            @Override
            public double value(double nats) {
                return -task.logError(nats);
            }

            @Override
            public double slope(double nats, double value) {
                // At its floor, rounding can give a task a slope of the wrong sign.
                return Math.max(0, 1 / task.natsPerLogError(-value, nats));
            }

            @Override
            public double curvature(double slope, double value) {
                return slope > 0 ? task.bend(-value) * slope * slope : 0;
            }
        };
    }

    double value(double argument);

    /** The first derivative, given the value there. */
    double slope(double argument, double value);

    /** Minus the second derivative, given the slope and the value there. */
    double curvature(double slope, double value);
}
