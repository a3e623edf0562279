/** The 5G NR feedback path: {@link FeedbackPlan} finds the powers in whole decibels and their commands, and {@link Simulation} plays them. */
@NullMarked
package dev.lcpa.pdcch;

import org.jspecify.annotations.NullMarked;
