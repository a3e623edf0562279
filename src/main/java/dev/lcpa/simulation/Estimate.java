package dev.lcpa.simulation;

/** A mean over draws with its 95% confidence interval, cut to the values that the quantity can take. */
public record Estimate(double mean, double low, double high) {}
