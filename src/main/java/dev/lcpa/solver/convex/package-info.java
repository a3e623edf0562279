/** The solvers that work through convex programmes: {@link GlobalSolver}, and the three algorithms of Wang et al., "Machine
 * Intelligence at the Edge with Learning Centric Power Allocation". */
@NullMarked
package dev.lcpa.solver.convex;

import org.jspecify.annotations.NullMarked;
