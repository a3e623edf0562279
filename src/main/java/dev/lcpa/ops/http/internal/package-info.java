/** Extensions of Tomcat, which are public only because it makes them by name. */
@NullMarked
package dev.lcpa.ops.http.internal;

import org.jspecify.annotations.NullMarked;
