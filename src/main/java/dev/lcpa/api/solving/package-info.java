/** The solver block of a request, and the one place that runs a solver for a route. */
@NullMarked
package dev.lcpa.api.solving;

import org.jspecify.annotations.NullMarked;
