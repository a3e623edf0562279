/** The catalogue of learning curves. */
@NullMarked
package dev.lcpa.api.route.curve;

import org.jspecify.annotations.NullMarked;
