/** The feedback block of an allocation request, and of its answer. */
@NullMarked
package dev.lcpa.api.wire.feedback;

import org.jspecify.annotations.NullMarked;
