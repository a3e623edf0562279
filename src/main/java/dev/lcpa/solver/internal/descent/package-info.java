/** The descent for a steady channel with Shannon's rates. {@link SteadyDescent} is the way in. */
@NullMarked
package dev.lcpa.solver.internal.descent;

import org.jspecify.annotations.NullMarked;
