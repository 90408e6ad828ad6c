/** The folder that a command writes: index.html, junit.xml, summary.json, history and shards. */
@NullMarked
package org.beamcheck.report.output;

import org.jspecify.annotations.NullMarked;
