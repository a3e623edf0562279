/** Branch and bound, which proves how far an allocation is from the best. */
@NullMarked
package dev.lcpa.solver.global;

import org.jspecify.annotations.NullMarked;
