/** Runs the allocation path until it is compiled, before the port opens. */
@NullMarked
package dev.lcpa.ops.warmup;

import org.jspecify.annotations.NullMarked;
