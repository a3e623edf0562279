/** The fields that describe a cell, which several routes share. */
@NullMarked
package dev.lcpa.api.wire.cell;

import org.jspecify.annotations.NullMarked;
