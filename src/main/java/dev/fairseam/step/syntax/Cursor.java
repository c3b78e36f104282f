package dev.fairseam.step.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;

/** Skims a file's bytes for where its statements begin and end, without parsing them. */
final class Cursor {
  static final int END = -1;

  private final byte[] text;
  private byte[] word = new byte[64];
  private int wordLength;
  private int wordHash;
  private int position;

  Cursor(byte[] text) {
    this.text = text;
  }

  int position() {
    return position;
  }

  void advance() {
    position++;
  }

  /** The next byte that is not a line end. */
  int peek() {
    for (; position < text.length; position++) {
      if (!Tokens.isLineEnd(text[position])) {
        return text[position] & 0xff;
      }
    }
    return END;
  }

  /** The next byte that is neither blank nor in a comment. */
  int peekPastBlanks() {
    for (int c = peek(); c != END; c = peek()) {
      int start = position++;
      if (c == '/' && peek() == '*') {
        position++;
        skipComment();
      } else if (c > ' ') {
        position = start;
        return c;
      }
    }
    return END;
  }

  /** Reads digits; gives -1 where there are none, or too many for a record's number. */
  long number() {
    long number = -1;
    for (int c = peek(); c >= '0' && c <= '9'; c = peek()) {
      if (number > Long.MAX_VALUE / 100) {
        return -1;
      }
      number = Math.max(0, number) * 10 + c - '0';
      position++;
    }
    return number;
  }

  /** Reads a keyword, which may be empty, and holds it in upper case. */
  void readWord() {
    wordLength = 0;
    wordHash = 0;
    for (int c = peek(); isAlphanumeric(c) || c == '_' || c == '-' || c == '!'; c = peek()) {
      if (wordLength == word.length) {
        word = Arrays.copyOf(word, 2 * wordLength);
      }
      int upper = c >= 'a' ? c - ('a' - 'A') : c;
      word[wordLength++] = (byte) upper;
      wordHash = 31 * wordHash + upper;
      position++;
    }
  }

  String word() {
    return new String(word, 0, wordLength, ISO_8859_1);
  }

  int wordHash() {
    return wordHash;
  }

  /** Whether the word is this one, found without making a string of it. */
  boolean wordIs(byte[] other) {
    return Arrays.equals(word, 0, wordLength, other, 0, other.length);
  }

  /**
   * Moves past the next semicolon or, if asked, up to the start of a record that comes before it.
   * Gives the character that stopped it: ';', '#' or {@link #END}.
   */
  int skipTo(boolean orNextRecord) {
    byte[] bytes = text;
    int from = position;
    for (int p = from; p < bytes.length; ) {
      byte c = bytes[p++];
      if (c == ';') {
        position = p;
        return c;
      } else if (c == '\'' || c == '/') {
        position = p;
        skipQuoted(c);
        p = position;
      } else if (c == '=' && orNextRecord && backToName(from, p - 1)) {
        return '#';
      }
    }
    position = bytes.length;
    return END;
  }

  private boolean backToName(int limit, int equalsSign) {
    int p = equalsSign - 1;
    while (p > limit && (text[p] == ' ' || (text[p] >= '0' && text[p] <= '9'))) {
      p--;
    }
    position = p;
    return p >= limit && text[p] == '#';
  }

  /** Moves past a list in brackets; false, and still in the same record, if it is never closed. */
  boolean skipList() {
    int start = position;
    int depth = 0;
    for (int c = peek(); c != END && c != ';'; c = peek()) {
      if (c == '=') {
        position = start;
        return false;
      }
      position++;
      skipQuoted(c);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0) {
        return true;
      }
    }
    return false;
  }

  private void skipQuoted(int opening) {
    if (opening == '\'') {
      skipString();
    } else if (opening == '/' && peek() == '*') {
      position++;
      skipComment();
    }
  }

  /** Ends where the grammar's STRING does. */
  private void skipString() {
    for (int c = peek(); c != END; c = peek()) {
      position++;
      if (c == '\'') {
        if (peek() != '\'' && !isAlphanumeric(peek())) {
          return;
        }
        position++;
      } else if (c == '\\' && (peek() == 'S' || peek() == 's')) {
        position++;
        if (peek() == '\\') {
          position++;
          position += peek() == END ? 0 : 1;
        }
      }
    }
  }

  private void skipComment() {
    for (int c = peek(); c != END; c = peek()) {
      position++;
      if (c == '*' && peek() == '/') {
        position++;
        return;
      }
    }
  }

  private static boolean isAlphanumeric(int c) {
    return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z');
  }
}
