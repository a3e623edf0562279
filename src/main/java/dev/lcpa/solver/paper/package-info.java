/** The three algorithms of Wang et al., "Machine Intelligence at the Edge with Learning Centric Power Allocation". */
@NullMarked
package dev.lcpa.solver.paper;

import org.jspecify.annotations.NullMarked;
