package dev.lcpa.wire.task;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.lcpa.cell.Metric;
import org.jspecify.annotations.Nullable;

/** A {@link Metric} on the wire. */
public enum MetricName {
    @JsonProperty("errorRate")
    ERROR_RATE,
    @JsonProperty("loss")
    LOSS;

    public static final String DESCRIPTION = "errorRate, the default: a share from 0 to 1. "
            + "loss: any positive figure that falls with more samples, in any unit, such as an RMSE.";

    public static Metric orDefault(@Nullable MetricName name) {
        return name == null ? Metric.ERROR_RATE : Metric.valueOf(name.name());
    }

    public static MetricName of(Metric metric) {
        return valueOf(metric.name());
    }
}
