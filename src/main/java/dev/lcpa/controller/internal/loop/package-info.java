/** The upload's state, and the loop that turns reports into quotas. */
@NullMarked
package dev.lcpa.controller.internal.loop;

import org.jspecify.annotations.NullMarked;
