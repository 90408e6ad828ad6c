/** Presents a run of features: the report, and the pages of errata and coverage. */
@NullMarked
package org.beamcheck.report.acceptance;

import org.jspecify.annotations.NullMarked;
