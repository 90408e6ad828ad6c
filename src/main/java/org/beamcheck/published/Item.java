package org.beamcheck.published;

/**
 * One line of the ledger: an example, table, group of formulas or study of a source.
 *
 * @param exclusion why there is nothing to check; empty for an item that must be covered
 */
public record Item(String id, String kind, String subject, String exclusion) {}
