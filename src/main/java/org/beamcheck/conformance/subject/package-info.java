/**
 * The solver under test, however it is reached: what it is asked and what it can reply. Every value
 * is a double here, since that is what crosses the protocol.
 */
@NullMarked
package org.beamcheck.conformance.subject;

import org.jspecify.annotations.NullMarked;
