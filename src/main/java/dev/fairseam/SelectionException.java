package dev.fairseam;

/** The faces to keep or the seams to repair are not in the model. */
public final class SelectionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  SelectionException(String message) {
    super(message);
  }
}
