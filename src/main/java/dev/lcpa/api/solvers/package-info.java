/** The list of solvers. */
@NullMarked
package dev.lcpa.api.solvers;

import org.jspecify.annotations.NullMarked;
