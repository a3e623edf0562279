/** A steady channel with Shannon's rates: {@link SteadyDescent}, and {@link WaterFilling} where nobody interferes. */
@NullMarked
package dev.lcpa.solver.steady;

import org.jspecify.annotations.NullMarked;
