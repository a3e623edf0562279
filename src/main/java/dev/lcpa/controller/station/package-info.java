/** What the loop needs of any base station, and the clock that stands in where there is none. */
@NullMarked
package dev.lcpa.controller.station;

import org.jspecify.annotations.NullMarked;
