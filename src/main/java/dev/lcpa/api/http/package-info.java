/** Reads request bodies within the service's limits, and writes answers and refusals. */
@NullMarked
package dev.lcpa.api.http;

import org.jspecify.annotations.NullMarked;
