/**
 * What the series methods share: a beam seen as one simple span, with its other reactions as
 * unknown loads (Ruffner, VII). A method supplies only the {@code ElasticCurve} of a loaded simple
 * span.
 */
@NullMarked
package org.beamcheck.method.series.statics;

import org.jspecify.annotations.NullMarked;
