/** The HTTP contract: {@code route}, the {@code wire} records that routes share, and {@code http} plumbing. */
@NullMarked
package dev.lcpa.api;

import org.jspecify.annotations.NullMarked;
