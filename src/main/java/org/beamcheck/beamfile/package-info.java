/**
 * The beam file format. Files, audit descriptions, protocol requests and feature steps all become a
 * {@link org.beamcheck.beamfile.BeamTemplate}, so one set of rules and messages serves them all.
 */
@NullMarked
package org.beamcheck.beamfile;

import org.jspecify.annotations.NullMarked;
