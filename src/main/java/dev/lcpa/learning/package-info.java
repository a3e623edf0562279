/** Where learning curves come from: fitting, a catalogue, and sample bounds by uncertainty sampling. */
@NullMarked
package dev.lcpa.learning;

import org.jspecify.annotations.NullMarked;
