/** The one search among local optima, and the {@link Descent} that each radio model brings to it. */
@NullMarked
package dev.lcpa.solver.internal.search;

import org.jspecify.annotations.NullMarked;
