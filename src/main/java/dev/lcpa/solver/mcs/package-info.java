/** Chooses who sends, and at which step of an MCS table. {@link McsDescent} and {@link FairSteps} are the ways in. */
@NullMarked
package dev.lcpa.solver.mcs;

import org.jspecify.annotations.NullMarked;
