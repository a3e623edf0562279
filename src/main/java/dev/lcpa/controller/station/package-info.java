/** What the loop needs of any base station, OCUDU's way to give it, and the clock that stands in where there is none. */
@NullMarked
package dev.lcpa.controller.station;

import org.jspecify.annotations.NullMarked;
