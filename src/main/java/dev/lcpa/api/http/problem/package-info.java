/** RFC 9457 answers. */
@NullMarked
package dev.lcpa.api.http.problem;

import org.jspecify.annotations.NullMarked;
