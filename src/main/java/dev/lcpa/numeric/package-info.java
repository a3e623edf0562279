/** Numerics that know nothing of radios: hot kernels, root finders, a small quadratic programme, and annealing. */
@NullMarked
package dev.lcpa.numeric;

import org.jspecify.annotations.NullMarked;
