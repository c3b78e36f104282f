package dev.fairseam.exchange;

/** An input, or one record of it, cannot be used. Whoever opened the file adds its name. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String place;
  private final String reason;

  /** The place is a line or a record, such as "line 12, #40", or empty for the whole file. */
  public BadInputException(String place, String reason) {
    super(place.isEmpty() ? reason : place + ": " + reason);
    this.place = place;
    this.reason = reason;
  }

  public String place() {
    return place;
  }

  public String reason() {
    return reason;
  }
}
