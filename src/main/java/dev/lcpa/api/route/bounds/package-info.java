/** Sample bounds by uncertainty sampling. */
@NullMarked
package dev.lcpa.api.route.bounds;

import org.jspecify.annotations.NullMarked;
