/** Finds the patterns whose rates are worth most at given prices. */
@NullMarked
package dev.lcpa.schedule.internal.pattern;

import org.jspecify.annotations.NullMarked;
