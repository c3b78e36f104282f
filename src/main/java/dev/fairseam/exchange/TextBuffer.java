package dev.fairseam.exchange;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing run of single-byte text: the one place where numbers are spelled for a file. */
public final class TextBuffer {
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
    return whole == value ? integer(whole).append('.') : append(NumberOutput.toString(value, true));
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
