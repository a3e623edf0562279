/** The solvers by name, and {@link AutoSolver}, which stands on the others. */
@NullMarked
package dev.lcpa.solver.registry;

import org.jspecify.annotations.NullMarked;
