/** Running the service: limits, admission, keys, metrics and warm-up. Not part of the Java API. */
@NullMarked
package dev.lcpa.ops;

import org.jspecify.annotations.NullMarked;
