/** What guards the HTTP server itself: its threads, its uploads and its shutdown. */
@NullMarked
package dev.lcpa.ops.http;

import org.jspecify.annotations.NullMarked;
