/** Reads request bodies strictly into records, reporting every bad value at once, and writes answers. */
@NullMarked
package dev.lcpa.api.http.body;

import org.jspecify.annotations.NullMarked;
