package dev.lcpa.schedule;

import java.util.OptionalDouble;

/**
 * What a scheduler found.
 *
 * @param shares in whole slots, if slots were asked for
 * @param ideal the same before it was rounded to them
 * @param logBound no schedule has a smaller worst log error; empty for a method that does not seek the least
 */
public record Scheduled(String method, TimeShares shares, TimeShares ideal, OptionalDouble logBound) {}
