/** Simulations: seeded sweeps, as JSON or CSV. */
@NullMarked
package dev.lcpa.api.route.simulation;

import org.jspecify.annotations.NullMarked;
