/** What every solver takes and returns. */
@NullMarked
package dev.lcpa.solver;

import org.jspecify.annotations.NullMarked;
