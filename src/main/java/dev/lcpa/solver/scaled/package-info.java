/** What every solve is made of, whether of powers or of a schedule: the scaled cell, its progress and its stages. */
@NullMarked
package dev.lcpa.solver.scaled;

import org.jspecify.annotations.NullMarked;
