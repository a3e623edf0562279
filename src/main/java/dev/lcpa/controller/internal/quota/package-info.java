/** Where quotas come from: this process, or the service. */
@NullMarked
package dev.lcpa.controller.internal.quota;

import org.jspecify.annotations.NullMarked;
