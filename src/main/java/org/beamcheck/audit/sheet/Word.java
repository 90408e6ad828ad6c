package org.beamcheck.audit.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** A run of text on a line of space-aligned text, from one character position up to another. */
record Word(String text, int from, int to) {
  /** The line cut at every space. */
  static List<Word> split(String line) {
    List<Word> words = new ArrayList<>();
    int start = -1;
    for (int i = 0; i <= line.length(); i++) {
      boolean space = i == line.length() || Cells.isSpace(line.charAt(i));
      if (space && start >= 0) {
        words.add(new Word(line.substring(start, i), start, i));
        start = -1;
      } else if (!space && start < 0) {
        start = i;
      }
    }
    return join(words, (left, right) -> isLink(left) || isLink(right));
  }

  /** Only gaps of two spaces or more separate cells. */
  static List<Word> phrases(List<Word> words) {
    return join(words, Word::touches);
  }

  /** A dash one space before a number is its minus sign. */
  static List<Word> signed(List<Word> words) {
    return join(
        words,
        (left, right) ->
            left.text.length() == 1
                && left.touches(right)
                && Cells.holdsNumber(left.text + right.text)
                && !Cells.holdsNumber(left.text));
  }

  static List<String> texts(List<Word> words) {
    return words.stream().map(Word::text).toList();
  }

  boolean overlaps(Word other) {
    return from < other.to && other.from < to;
  }

  /** The stretch of line that covers both. */
  Word widenedTo(Word other) {
    return new Word(text, Math.min(from, other.from), Math.max(to, other.to));
  }

  private boolean touches(Word next) {
    return next.from == to + 1;
  }

  private static boolean isLink(Word word) {
    return word.text.equals("|") || word.text.equals("=");
  }

  private static List<Word> join(List<Word> words, BiPredicate<Word, Word> belongTogether) {
    List<Word> joined = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < words.size(); i++) {
      if (i + 1 == words.size() || !belongTogether.test(words.get(i), words.get(i + 1))) {
        String text = String.join(" ", texts(words.subList(start, i + 1)));
        joined.add(new Word(text, words.get(start).from, words.get(i).to));
        start = i + 1;
      }
    }
    return joined;
  }
}
