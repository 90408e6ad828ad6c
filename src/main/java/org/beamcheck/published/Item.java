package org.beamcheck.published;

import java.util.Locale;

/**
 * One line of the ledger: an example, table, group of formulas or study of a source.
 *
 * @param exclusion why there is nothing to check; empty for an item that must be covered
 */
public record Item(String id, String kind, String subject, String exclusion) {
  /** For a heading: "Example 7: ..." for ruffner/example-7. */
  public String title() {
    String name = id.substring(id.indexOf('/') + 1);
    boolean numbered =
        name.matches("(section|example|table|chapter|problem|fig)-\\d.*|appendix-.*");
    String label = numbered ? name.replaceAll("-(?=\\D)|(?<=\\D)-", " ") + ": " + subject : subject;
    return label.isEmpty()
        ? id
        : label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
  }
}
