/** The review of the operator's settings at the start. */
@NullMarked
package dev.lcpa.ops.settings;

import org.jspecify.annotations.NullMarked;
