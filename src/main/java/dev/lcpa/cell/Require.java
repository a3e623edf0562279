package dev.lcpa.cell;

/** Argument checks for callers that build a cell in Java. */
final class Require {

    private Require() {}

    static void positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be finite and greater than 0, but is " + value);
        }
    }

    static void nonNegative(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be finite and at least 0, but is " + value);
        }
    }

    static void oneForEachUser(Cell cell, double[] values, String kind) {
        that(values.length == cell.userCount(), "there must be one " + kind + " for each user");
        String name = "a " + kind;
        for (double value : values) {
            nonNegative(name, value);
        }
    }

    static void that(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
