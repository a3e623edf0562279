/** A package for each resource, and the one place that runs their work. */
@NullMarked
package dev.lcpa.api.route;

import org.jspecify.annotations.NullMarked;
