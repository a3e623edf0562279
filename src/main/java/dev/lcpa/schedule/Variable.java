package dev.lcpa.schedule;

/** One unknown of a {@link DualSimplex}, with the state that the method keeps for it. */
final class Variable {
    final Column column;
    final double cost;

    /** The column's largest entry, in size. */
    final double size;

    double low;
    double high;
    double value;
    double reducedCost;
    boolean basic;

    /** Outside the basis: whether it rests at its upper bound. */
    boolean atHigh;

    /** Its entry in the pivot row. */
    double pivot;

    /** The dual step at which its reduced cost changes sign. */
    double ratio;

    Variable(Column column, double cost, double low, double high) {
        this.column = column;
        this.cost = cost;
        this.low = low;
        this.high = high;
        double largest = 0;
        for (double entry : column.values()) {
            largest = Math.max(largest, Math.abs(entry));
        }
        size = largest;
    }

    /** How far it can move the leaving variable, from one of its bounds to the other. */
    double longestMove() {
        return Math.abs(pivot) * (high - low);
    }
}
