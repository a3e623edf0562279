/** The least air time or power that reaches a target error. */
@NullMarked
package dev.lcpa.planning;

import org.jspecify.annotations.NullMarked;
