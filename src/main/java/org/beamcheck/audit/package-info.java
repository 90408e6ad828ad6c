/**
 * Audits of the tables and formulas that users bring, and of the bundled tables by the same path.
 *
 * <p>A {@link org.beamcheck.audit.Description} gives a beam with variables, and either a table or
 * formulas. {@code sheet} reads and writes the files, {@code table} and {@code formula} judge, and
 * an {@link org.beamcheck.audit.Audit} holds the outcome.
 */
@NullMarked
package org.beamcheck.audit;

import org.jspecify.annotations.NullMarked;
