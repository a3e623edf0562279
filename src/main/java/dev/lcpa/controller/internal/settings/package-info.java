/** The settings file, and how it is read again when it changes. */
@NullMarked
package dev.lcpa.controller.internal.settings;

import org.jspecify.annotations.NullMarked;
