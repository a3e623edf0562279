/** Local descent under interference, and the search among its optima. {@link WorstFirst} is the way in. */
@NullMarked
package dev.lcpa.solver.internal.descent;

import org.jspecify.annotations.NullMarked;
