/** Slice quotas that learn each task's rate from what was delivered. {@link QuotaPlanner} is the entry. */
@NullMarked
package dev.lcpa.quota;

import org.jspecify.annotations.NullMarked;
