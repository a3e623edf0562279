/** The 5G NR feedback path: the plan, its commands and its simulation. The work is done in {@code internal}. */
@NullMarked
package dev.lcpa.pdcch;

import org.jspecify.annotations.NullMarked;
