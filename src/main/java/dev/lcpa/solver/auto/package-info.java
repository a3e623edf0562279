/** The default solver, and the {@link Optimizer} that picks the method that suits a cell. */
@NullMarked
package dev.lcpa.solver.auto;

import org.jspecify.annotations.NullMarked;
