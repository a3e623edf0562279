/** Plans: the least air time or power that reaches a target error. */
@NullMarked
package dev.lcpa.api.plan;

import org.jspecify.annotations.NullMarked;
