package dev.fairseam.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of cells, set in aligned columns. */
public final class Table {
  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** The alignment has an {@code l} or an {@code r} for each column. */
  public Table(String alignment) {
    this.alignment = alignment;
  }

  public void add(Object... cells) {
    rows.add(Arrays.stream(cells).map(cell -> Figures.printable(cell.toString())).toList());
  }

  public List<String> lines() {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.append("  ")
            .append(alignment.charAt(i) == 'r' ? padding + row.get(i) : row.get(i) + padding);
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
