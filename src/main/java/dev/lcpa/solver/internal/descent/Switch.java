package dev.lcpa.solver.internal.descent;

/** Starts a user at a share, or mutes it if that is 0. */
record Switch(int user, double share) {}
