/** The HTTP contract: the routes, the {@code wire} records that they share, their {@code http} plumbing and their {@code openapi} document. */
@NullMarked
package dev.lcpa.api;

import org.jspecify.annotations.NullMarked;
