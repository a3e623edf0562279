/** Fits a learning curve to measurements, posted as JSON or CSV. */
@NullMarked
package dev.lcpa.api.route.fit;

import org.jspecify.annotations.NullMarked;
