/**
 * Both ends of the solver protocol: one JSON object per line, as in docs/protocol.md.
 *
 * <p>The client trusts nothing that an adapter does. A solver in a jar is reached the same way, in
 * a JVM of its own, so it can neither hang the check nor end it.
 */
@NullMarked
package org.beamcheck.conformance.protocol;

import org.jspecify.annotations.NullMarked;
