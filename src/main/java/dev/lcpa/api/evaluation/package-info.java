/** Evaluations: score powers that the caller chose. */
@NullMarked
package dev.lcpa.api.evaluation;

import org.jspecify.annotations.NullMarked;
