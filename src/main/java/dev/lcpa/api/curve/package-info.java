/** The catalogue of learning curves. */
@NullMarked
package dev.lcpa.api.curve;

import org.jspecify.annotations.NullMarked;
