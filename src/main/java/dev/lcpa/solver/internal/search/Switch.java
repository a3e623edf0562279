package dev.lcpa.solver.internal.search;

/** Starts a user at a share, or mutes it if that is 0. */
public record Switch(int user, double share) {}
