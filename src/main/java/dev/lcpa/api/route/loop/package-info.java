/** Plays the feedback loop with simulated devices. */
@NullMarked
package dev.lcpa.api.route.loop;

import org.jspecify.annotations.NullMarked;
