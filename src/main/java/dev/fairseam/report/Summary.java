package dev.fairseam.report;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a job found.
 *
 * @param verdict one sentence in plain words
 * @param clean whether there is nothing left to say
 * @param facts labelled figures, in order
 * @param details lines to follow them, such as a table
 * @param data the JSON object, made when it is asked for since it may be large
 */
public record Summary(
    String verdict,
    boolean clean,
    Map<String, String> facts,
    List<String> details,
    Supplier<Map<String, Object>> data) {

  public String text() {
    Table table = new Table("ll");
    facts.forEach(table::add);
    StringBuilder text = new StringBuilder(Figures.printable(verdict)).append('\n');
    table.lines().forEach(line -> text.append(line).append('\n'));
    if (!details.isEmpty()) {
      text.append('\n');
      details.forEach(line -> text.append(Figures.printable(line)).append('\n'));
    }
    return text.toString();
  }
}
