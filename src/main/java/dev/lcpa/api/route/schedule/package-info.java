/** Routes about air time and blocks: schedules, quotas and plans. */
@NullMarked
package dev.lcpa.api.route.schedule;

import org.jspecify.annotations.NullMarked;
