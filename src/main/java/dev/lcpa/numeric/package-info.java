/** The few hot kernels. Internal: public only so that other packages can reach them. */
@NullMarked
package dev.lcpa.numeric;

import org.jspecify.annotations.NullMarked;
