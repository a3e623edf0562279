package dev.lcpa.quota;

/** A task's samples a second under any quotas. */
interface Rates {
    Rates NONE = (own, claimed) -> 0;

    /** When its slice has the first percentage, and all slices together have the second. */
    double at(int own, int claimed);
}
