/** Routes about random cells: scenarios and sweeps. */
@NullMarked
package dev.lcpa.api.route.simulation;

import org.jspecify.annotations.NullMarked;
