/** What the controller tells people and Prometheus: its lines, warnings, status and metrics. */
@NullMarked
package dev.lcpa.controller.output;

import org.jspecify.annotations.NullMarked;
