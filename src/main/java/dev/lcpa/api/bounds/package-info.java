/** Sample bounds by uncertainty sampling. */
@NullMarked
package dev.lcpa.api.bounds;

import org.jspecify.annotations.NullMarked;
