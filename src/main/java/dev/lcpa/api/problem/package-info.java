/** RFC 9457 answers. */
@NullMarked
package dev.lcpa.api.problem;

import org.jspecify.annotations.NullMarked;
