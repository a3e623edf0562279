/** POST /api/v1/quotas. */
@NullMarked
package dev.lcpa.api.route.quota;

import org.jspecify.annotations.NullMarked;
