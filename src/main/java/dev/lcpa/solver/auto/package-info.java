/** The method of {@code auto} and of the solvers that build on it: the {@link Optimizer} picks the one that suits a cell. */
@NullMarked
package dev.lcpa.solver.auto;

import org.jspecify.annotations.NullMarked;
