package dev.fairseam.exchange;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing run of single-byte text: the one place where numbers are spelled for a file. */
public final class TextBuffer {
  /** The sizes between which a real is spelled with no exponent. */
  private static final double LEAST_PLAIN = 1e-3;

  private static final double MOST_PLAIN = 1e7;
  private static final double FIFTEEN_DIGITS = 1e15;
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17
  };

  private byte[] bytes = new byte[256];
  private int length;

  public int length() {
    return length;
  }

  /** The bytes so far, up to {@link #length}; the array is the buffer's own. */
  public byte[] array() {
    return bytes;
  }

  public void truncate(int newLength) {
    length = newLength;
  }

  public TextBuffer append(char c) {
    reserve(1);
    bytes[length++] = (byte) c;
    return this;
  }

  /** Adds text whose characters are all below 256. */
  public TextBuffer append(String text) {
    reserve(text.length());
    for (int i = 0; i < text.length(); i++) {
      bytes[length++] = (byte) text.charAt(i);
    }
    return this;
  }

  public TextBuffer append(byte[] source, int from, int to) {
    reserve(to - from);
    System.arraycopy(source, from, bytes, length, to - from);
    length += to - from;
    return this;
  }

  public TextBuffer integer(int value) {
    reserve(11);
    length = NumberOutput.outputInt(value, bytes, length);
    return this;
  }

  /** Adds the shortest real that reads back as the same double, always with a point. */
  public TextBuffer real(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a file cannot hold the number " + value);
    }
    int whole = (int) value;
    if (whole == value) {
      return integer(whole).append('.');
    }
    return appendIfShort(value) ? this : append(NumberOutput.toString(value, true));
  }

  /**
   * The quick way for a number of ordinary size that came from a file. No two decimals of 15 digits
   * are the same double, so one that reads back is, without its last zeros, the shortest.
   */
  private boolean appendIfShort(double value) {
    double size = Math.abs(value);
    if (size < LEAST_PLAIN || size >= MOST_PLAIN) {
      return false;
    }
    int places = POWERS_OF_TEN.length - 1;
    while (size * POWERS_OF_TEN[places] >= FIFTEEN_DIGITS) {
      places--;
    }
    long digits = (long) (size * POWERS_OF_TEN[places] + 0.5);
    if (digits / POWERS_OF_TEN[places] != size) {
      return false;
    }
    if (value < 0) {
      append('-');
    }
    int whole = (int) size;
    // A leading 1 keeps the fraction's first zeros, and then gives its place to the point.
    long fraction = digits + (1 - whole) * (long) POWERS_OF_TEN[places];
    int point = integer(whole).length;
    reserve(POWERS_OF_TEN.length + 2);
    length = NumberOutput.outputLong(fraction, bytes, length);
    bytes[point] = '.';
    while (bytes[length - 1] == '0') {
      length--;
    }
    return true;
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(length + more, bytes.length + (bytes.length >> 1)));
    }
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
  }
}
