/** The learning-centric power allocation service. */
@NullMarked
package dev.lcpa;

import org.jspecify.annotations.NullMarked;
