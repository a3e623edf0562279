/** The service's own meters. No label carries a caller's text. */
@NullMarked
package dev.lcpa.ops.metrics;

import org.jspecify.annotations.NullMarked;
