/** Scenarios: ready allocation requests from a seed. */
@NullMarked
package dev.lcpa.api.scenario;

import org.jspecify.annotations.NullMarked;
