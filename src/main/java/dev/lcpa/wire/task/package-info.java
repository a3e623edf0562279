/** The fields of a task and of its periods, defined once for requests and for the controller. */
@NullMarked
package dev.lcpa.wire.task;

import org.jspecify.annotations.NullMarked;
