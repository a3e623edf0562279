/** Routes about a cell's powers: allocations, batches, comparisons, evaluations, solvers and the feedback path. */
@NullMarked
package dev.lcpa.api.route.allocation;

import org.jspecify.annotations.NullMarked;
