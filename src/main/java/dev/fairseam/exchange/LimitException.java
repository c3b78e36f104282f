package dev.fairseam.exchange;

/** An input goes past one of the {@link Limits}. Unlike a bad record, it is never read around. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  LimitException(String message) {
    super(message);
  }
}
