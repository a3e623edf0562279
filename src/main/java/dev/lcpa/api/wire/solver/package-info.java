/** The solver block of a request, and of its answer. */
@NullMarked
package dev.lcpa.api.wire.solver;

import org.jspecify.annotations.NullMarked;
