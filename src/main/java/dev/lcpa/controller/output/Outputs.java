package dev.lcpa.controller.output;

/** Everything through which the controller speaks. */
public record Outputs(Log log, Warnings warnings, Metrics metrics) {

    public static Outputs to(Log log) {
        return new Outputs(log, new Warnings(log), new Metrics());
    }
}
