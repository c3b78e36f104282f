package dev.fairseam.work;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Collects what a job has to tell the user. Threads may add at once; the order is still fixed. */
public final class Findings {
  /** One remark. A loss is geometry that is missing from the result; all else is a warning. */
  public record Finding(boolean loss, String place, String message) {
    @Override
    public String toString() {
      return place.isEmpty() ? message : place + ": " + message;
    }
  }

  // Shorter places first, so that #9 comes before #10.
  private final Set<Finding> found =
      new TreeSet<>(
          Comparator.comparing((Finding f) -> !f.loss)
              .thenComparingInt(f -> f.place.length())
              .thenComparing(Finding::place)
              .thenComparing(Finding::message));

  public synchronized void warn(String place, String message) {
    found.add(new Finding(false, place, message));
  }

  public synchronized void lose(String place, String message) {
    found.add(new Finding(true, place, message));
  }

  /** Losses first, each once. */
  public synchronized List<Finding> all() {
    return List.copyOf(found);
  }
}
