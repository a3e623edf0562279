package dev.lcpa.cell;

/** The SINRs of some users, called senders and numbered from 0, kept up to date as one power at a time changes. */
public interface SinrTracker {

    /** From a tracker whose senders are silent, another at these powers in watts. */
    SinrTracker at(double[] watts);

    double sinr(int sender);

    /** Returns the work that it took, in rates. */
    long move(int mover, double watts);
}
