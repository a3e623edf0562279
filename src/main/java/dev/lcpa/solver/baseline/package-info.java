/** Allocations that look at the channel and not at the learning tasks. */
@NullMarked
package dev.lcpa.solver.baseline;

import org.jspecify.annotations.NullMarked;
