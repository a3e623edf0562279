/** Batches: many cells in one call, solved across the cores. */
@NullMarked
package dev.lcpa.api.batch;

import org.jspecify.annotations.NullMarked;
