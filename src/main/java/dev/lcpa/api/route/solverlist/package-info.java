/** The list of solvers. */
@NullMarked
package dev.lcpa.api.route.solverlist;

import org.jspecify.annotations.NullMarked;
