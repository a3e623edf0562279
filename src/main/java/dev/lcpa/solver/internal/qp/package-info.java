/** A small quadratic programme, solved through its dual. {@link QuadraticProgram} is the way in. */
@NullMarked
package dev.lcpa.solver.internal.qp;

import org.jspecify.annotations.NullMarked;
