/** The 5G NR feedback path: reachable powers, TPC commands, DCI format 2_2 bits, and the device's power loop. */
@NullMarked
package dev.lcpa.pdcch;

import org.jspecify.annotations.NullMarked;
