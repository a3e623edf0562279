/** Random cells from a seed, and Monte-Carlo sweeps over them. */
@NullMarked
package dev.lcpa.simulation;

import org.jspecify.annotations.NullMarked;
