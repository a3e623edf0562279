/** Whole percentages of the band for slices, which the base station then divides. */
@NullMarked
package dev.lcpa.schedule.internal.quota;

import org.jspecify.annotations.NullMarked;
