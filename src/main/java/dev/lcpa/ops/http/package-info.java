/** What guards the HTTP server itself: its keys, connections, threads, uploads and shutdown. */
@NullMarked
package dev.lcpa.ops.http;

import org.jspecify.annotations.NullMarked;
