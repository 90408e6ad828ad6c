/**
 * Says why a solver fails.
 *
 * <p>A failure is first compared with what well-known mistakes would give. If none fits, it is
 * pared down, and known by the features that remain. Either way its group depends on that case
 * alone, so the shards of a run form the same groups as the whole.
 */
@NullMarked
package org.beamcheck.conformance.diagnosis;

import org.jspecify.annotations.NullMarked;
