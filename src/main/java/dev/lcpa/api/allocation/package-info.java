/** Allocations: post a cell, get each user's power. */
@NullMarked
package dev.lcpa.api.allocation;

import org.jspecify.annotations.NullMarked;
