package dev.lcpa.learning;

/** The error that a fit expects at a size, and an interval that holds the true error about four times in five. */
public record Prediction(double samples, double error, double low, double high) {}
