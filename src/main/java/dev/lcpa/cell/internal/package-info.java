/** What the core's packages need of a cell, beyond its public API. */
@NullMarked
package dev.lcpa.cell.internal;

import org.jspecify.annotations.NullMarked;
