/** Allocations: post a cell, get each user's power. */
@NullMarked
package dev.lcpa.api.route.allocation;

import org.jspecify.annotations.NullMarked;
