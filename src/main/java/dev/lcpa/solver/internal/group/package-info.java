/** Smooth mean rates of users that send together, and the {@link GroupMoves} that follow their slopes. */
@NullMarked
package dev.lcpa.solver.internal.group;

import org.jspecify.annotations.NullMarked;
