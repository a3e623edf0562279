/** Batches: many cells in one call, solved across the cores. */
@NullMarked
package dev.lcpa.api.route.batch;

import org.jspecify.annotations.NullMarked;
