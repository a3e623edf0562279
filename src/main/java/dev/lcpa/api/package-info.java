/** The HTTP contract: a sub-package for each resource. Not part of the Java API. */
@NullMarked
package dev.lcpa.api;

import org.jspecify.annotations.NullMarked;
