/** The one search among local optima: its objective, its feasible set, and the {@link Descent} that each radio model brings. */
@NullMarked
package dev.lcpa.solver.search;

import org.jspecify.annotations.NullMarked;
