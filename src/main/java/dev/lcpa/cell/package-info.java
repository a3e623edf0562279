/** The problem and its evaluation: link, users, channel, tasks, curves and units. */
@NullMarked
package dev.lcpa.cell;

import org.jspecify.annotations.NullMarked;
