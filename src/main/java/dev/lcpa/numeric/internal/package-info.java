/** The search among whole steps that slots, resource blocks and the grid of 1 dB share. */
@NullMarked
package dev.lcpa.numeric.internal;

import org.jspecify.annotations.NullMarked;
