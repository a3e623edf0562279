/** The default solver. */
@NullMarked
package dev.lcpa.solver.auto;

import org.jspecify.annotations.NullMarked;
