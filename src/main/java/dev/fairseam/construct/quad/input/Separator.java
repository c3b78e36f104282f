package dev.fairseam.construct.quad.input;

import java.util.ArrayList;
import java.util.List;

/** What stands between the fields of a row. Of two that fit a file equally, the first is meant. */
enum Separator {
  SEMICOLON(";"),
  TAB("\t"),
  BAR("|"),
  BLANKS(" \t"),
  COMMA(",");

  private final String characters;

  Separator(String characters) {
    this.characters = characters;
  }

  /** The fields, without their quotes and padding, and without the empty ones at the end. */
  List<String> split(String row) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= row.length(); i++) {
      if (i < row.length() && row.charAt(i) == '"') {
        quoted = !quoted;
      } else if (i < row.length() && (quoted || characters.indexOf(row.charAt(i)) < 0)) {
        field.append(row.charAt(i));
      } else if (this != BLANKS || !field.isEmpty()) {
        fields.add(field.toString().strip());
        field.setLength(0);
      }
    }
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }
}
