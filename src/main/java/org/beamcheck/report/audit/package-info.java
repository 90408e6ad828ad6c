/** An audit as a report: its findings, its pages and the heat map of a table. */
@NullMarked
package org.beamcheck.report.audit;

import org.jspecify.annotations.NullMarked;
