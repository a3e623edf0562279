/** The loop, from reports and counts to quotas, and the state that it keeps. */
@NullMarked
package dev.lcpa.controller.loop;

import org.jspecify.annotations.NullMarked;
