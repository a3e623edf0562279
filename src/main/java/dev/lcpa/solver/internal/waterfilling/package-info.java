/** The exact solution without interference. {@link WaterFilling} is the way in. */
@NullMarked
package dev.lcpa.solver.internal.waterfilling;

import org.jspecify.annotations.NullMarked;
