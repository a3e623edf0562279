/** Comparisons: run several solvers on one cell. */
@NullMarked
package dev.lcpa.api.comparison;

import org.jspecify.annotations.NullMarked;
