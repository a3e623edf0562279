/** POST /api/v1/schedules. */
@NullMarked
package dev.lcpa.api.route.schedule;

import org.jspecify.annotations.NullMarked;
