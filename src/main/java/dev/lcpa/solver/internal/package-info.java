/** What the solvers share. Internal: public only so that each solver's package can reach it. */
@NullMarked
package dev.lcpa.solver.internal;

import org.jspecify.annotations.NullMarked;
