/** The settings file, and how it is read again when it changes. */
@NullMarked
package dev.lcpa.controller.settings;

import org.jspecify.annotations.NullMarked;
