/** One beam put to the solver under test, and its reply measured against the referee's. */
@NullMarked
package org.beamcheck.conformance.trial;

import org.jspecify.annotations.NullMarked;
