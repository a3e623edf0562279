/** Air time and powers for a base station that serves only a few users at once. */
@NullMarked
package dev.lcpa.schedule;

import org.jspecify.annotations.NullMarked;
