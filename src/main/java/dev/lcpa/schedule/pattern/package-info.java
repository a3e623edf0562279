/** Finds the patterns whose rates are worth most at given prices, on the whole band or side by side on its blocks. */
@NullMarked
package dev.lcpa.schedule.pattern;

import org.jspecify.annotations.NullMarked;
