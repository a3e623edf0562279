/** The remote-control protocol of the OCUDU stack. */
@NullMarked
package dev.lcpa.controller.ocudu;

import org.jspecify.annotations.NullMarked;
