/** Comparisons: run several solvers on one cell. */
@NullMarked
package dev.lcpa.api.route.comparison;

import org.jspecify.annotations.NullMarked;
