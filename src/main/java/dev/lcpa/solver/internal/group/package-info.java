/** Smooth mean rates of users that send together, and their slopes, for searches by gradient. */
@NullMarked
package dev.lcpa.solver.internal.group;

import org.jspecify.annotations.NullMarked;
