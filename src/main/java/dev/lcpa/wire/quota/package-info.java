/** The request for quotas from periods, which the service reads and the controller posts. */
@NullMarked
package dev.lcpa.wire.quota;

import org.jspecify.annotations.NullMarked;
