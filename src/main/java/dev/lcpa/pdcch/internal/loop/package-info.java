/** The closed loop: the base station's commands, and devices that hear and obey them. */
@NullMarked
package dev.lcpa.pdcch.internal.loop;

import org.jspecify.annotations.NullMarked;
