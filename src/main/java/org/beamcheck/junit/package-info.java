/** Runs the cases of {@code beamcheck check} as JUnit 5 dynamic tests. Public API. */
@NullMarked
package org.beamcheck.junit;

import org.jspecify.annotations.NullMarked;
