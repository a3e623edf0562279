/** Evaluations: score powers that the caller chose. */
@NullMarked
package dev.lcpa.api.route.evaluation;

import org.jspecify.annotations.NullMarked;
