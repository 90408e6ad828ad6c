/**
 * Beams and their diagrams as SVG. {@link org.beamcheck.report.drawing.Drawings} is the way in.
 *
 * <p>Every picture has the same horizontal scale, so that diagrams line up under their beam, and a
 * size that does not grow with the beam: what would be too fine to see is summarised.
 */
@NullMarked
package org.beamcheck.report.drawing;

import org.jspecify.annotations.NullMarked;
