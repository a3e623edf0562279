/** Plays the feedback loop with simulated devices. */
@NullMarked
package dev.lcpa.api.pdcch;

import org.jspecify.annotations.NullMarked;
