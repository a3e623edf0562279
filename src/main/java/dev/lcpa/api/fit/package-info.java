/** Fits a learning curve to measurements, posted as JSON or CSV. */
@NullMarked
package dev.lcpa.api.fit;

import org.jspecify.annotations.NullMarked;
