/** The solvers by name. */
@NullMarked
package dev.lcpa.solver.registry;

import org.jspecify.annotations.NullMarked;
