/** The search for the best powers that whole decibels allow. {@link ReachablePowers} is the way in. */
@NullMarked
package dev.lcpa.pdcch.internal.grid;

import org.jspecify.annotations.NullMarked;
