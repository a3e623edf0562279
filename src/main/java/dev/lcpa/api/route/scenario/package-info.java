/** Scenarios: ready allocation requests from a seed. */
@NullMarked
package dev.lcpa.api.route.scenario;

import org.jspecify.annotations.NullMarked;
