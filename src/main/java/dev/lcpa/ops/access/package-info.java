/** API keys. */
@NullMarked
package dev.lcpa.ops.access;

import org.jspecify.annotations.NullMarked;
