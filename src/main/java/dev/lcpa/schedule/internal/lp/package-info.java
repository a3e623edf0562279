/** A linear programme that is solved again and again, as it gains columns and its demands change. */
@NullMarked
package dev.lcpa.schedule.internal.lp;

import org.jspecify.annotations.NullMarked;
