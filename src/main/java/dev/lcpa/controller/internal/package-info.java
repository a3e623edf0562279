/** What the controller's parts share. */
@NullMarked
package dev.lcpa.controller.internal;

import org.jspecify.annotations.NullMarked;
