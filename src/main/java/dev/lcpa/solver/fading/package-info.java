/** Mean rates over the snapshots of a channel: {@link FadingDescent} for a cell, and {@link GroupMoves} for a pattern. */
@NullMarked
package dev.lcpa.solver.fading;

import org.jspecify.annotations.NullMarked;
