/** What the loop needs of any base station. */
@NullMarked
package dev.lcpa.controller.internal.station;

import org.jspecify.annotations.NullMarked;
