/** The routes, by topic. Here is what they share: the choice of a lane, and the running of a solver. */
@NullMarked
package dev.lcpa.api.route;

import org.jspecify.annotations.NullMarked;
