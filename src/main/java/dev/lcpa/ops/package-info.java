/** What a call may take, and what it took: limits, admission, metrics and the review of settings. */
@NullMarked
package dev.lcpa.ops;

import org.jspecify.annotations.NullMarked;
