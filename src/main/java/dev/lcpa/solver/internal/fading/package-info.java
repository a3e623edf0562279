/** One set of powers for the mean rates over a channel's snapshots. */
@NullMarked
package dev.lcpa.solver.internal.fading;

import org.jspecify.annotations.NullMarked;
