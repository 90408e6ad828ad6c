/** Newmark's numerical procedure: curvature lumped into angle changes and summed twice. */
@NullMarked
package org.beamcheck.method.flexibility.newmark;

import org.jspecify.annotations.NullMarked;
