package dev.lcpa.solver.search;

/** Starts a user at a share, or mutes it if that is 0. */
public record Switch(int user, double share) {}
