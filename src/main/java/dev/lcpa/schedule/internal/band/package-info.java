/** Patterns whose users lie side by side on the resource blocks. */
@NullMarked
package dev.lcpa.schedule.internal.band;

import org.jspecify.annotations.NullMarked;
