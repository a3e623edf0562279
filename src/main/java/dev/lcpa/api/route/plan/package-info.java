/** Plans: the least air time or power that reaches a target error. */
@NullMarked
package dev.lcpa.api.route.plan;

import org.jspecify.annotations.NullMarked;
