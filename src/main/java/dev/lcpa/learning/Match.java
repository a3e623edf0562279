package dev.lcpa.learning;

/**
 * How well a catalogue entry describes some measurements.
 *
 * @param distance the root mean square difference in error
 * @param bias the entry's mean error less the measured one: negative where the entry is too hopeful
 * @param pointsInRange how many of the points lie in the entry's valid range
 * @param close whether the distance is within the usual scatter of a measurement
 */
public record Match(CatalogueEntry entry, double distance, double bias, int pointsInRange, boolean close) {}
