/** The bits of DCI format 2_2: where a block lies, what its field means, and the CRC. */
@NullMarked
package dev.lcpa.pdcch.internal.dci;

import org.jspecify.annotations.NullMarked;
