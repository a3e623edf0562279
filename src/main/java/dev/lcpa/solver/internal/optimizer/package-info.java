/** Picks the method that suits a cell, for {@code auto} and the solvers that build on it. */
@NullMarked
package dev.lcpa.solver.internal.optimizer;

import org.jspecify.annotations.NullMarked;
