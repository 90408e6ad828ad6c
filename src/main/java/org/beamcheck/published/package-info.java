/**
 * Print as evidence: numbers as they were printed, the verdicts on them, the errata register and
 * the ledger of items. All of the data lives in reference-tables/, one folder per source.
 */
@NullMarked
package org.beamcheck.published;

import org.jspecify.annotations.NullMarked;
