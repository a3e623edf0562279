/** A task's fields, defined once for requests and for the controller's settings. */
@NullMarked
package dev.lcpa.wire.task;

import org.jspecify.annotations.NullMarked;
