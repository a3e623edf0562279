/** The convex subproblems of {@code mm} and {@code global}, and their solver. Internal. */
@NullMarked
package dev.lcpa.solver.internal.convex;

import org.jspecify.annotations.NullMarked;
