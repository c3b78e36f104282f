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

  private static final int GROUP = 9;
  private static final long BILLION = 1_000_000_000;

  /** A hundred-millionth, rounded up, with so many binary places. */
  private static final int POINT = 60;

  private static final long FIRST_DIGIT = (1L << POINT) / (BILLION / 10) + 1;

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
  @SuppressWarnings("deprecation") // Dropping each character's high byte is what is wanted.
  public TextBuffer append(String text) {
    int size = text.length();
    reserve(size);
    text.getBytes(0, size, bytes, length);
    length += size;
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
    int places = size < 1 ? POWERS_OF_TEN.length - 1 : 14;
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
    long fraction = digits - whole * (long) POWERS_OF_TEN[places];
    long padded = fraction * (long) POWERS_OF_TEN[2 * GROUP - places];
    int high = (int) (padded / BILLION);
    int low = (int) (padded - high * BILLION);
    integer(whole).append('.').group(high);
    if (low != 0) {
      group(low);
    }
    while (bytes[length - 1] == '0') {
      length--;
    }
    return true;
  }

  /** Adds nine digits. Each is the whole part of a binary fraction, which spares a division. */
  private void group(int value) {
    reserve(GROUP);
    byte[] into = bytes;
    long rest = value * FIRST_DIGIT;
    for (int at = length, end = at + GROUP; at < end; at++) {
      into[at] = (byte) ('0' + (rest >>> POINT));
      rest = 10 * (rest & ((1L << POINT) - 1));
    }
    length += GROUP;
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      grow(length + more);
    }
  }

  private void grow(int needed) {
    bytes = Arrays.copyOf(bytes, Math.max(needed, bytes.length + (bytes.length >> 1)));
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
  }
}
