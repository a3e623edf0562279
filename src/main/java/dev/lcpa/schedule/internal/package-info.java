/** The shares of time for given patterns, and the schedulers that are built on them. */
@NullMarked
package dev.lcpa.schedule.internal;

import org.jspecify.annotations.NullMarked;
