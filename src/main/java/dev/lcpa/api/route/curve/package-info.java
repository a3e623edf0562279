/** Routes about learning curves: fits, the catalogue and sample bounds. */
@NullMarked
package dev.lcpa.api.route.curve;

import org.jspecify.annotations.NullMarked;
