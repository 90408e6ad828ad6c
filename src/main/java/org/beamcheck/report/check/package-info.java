/** What {@code check} found, as a report, as files that reproduce each fault, and as text. */
@NullMarked
package org.beamcheck.report.check;

import org.jspecify.annotations.NullMarked;
