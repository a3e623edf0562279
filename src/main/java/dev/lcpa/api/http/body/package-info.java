/** Reads request bodies within the service's limits, and writes answers. */
@NullMarked
package dev.lcpa.api.http.body;

import org.jspecify.annotations.NullMarked;
