package dev.fairseam.exchange;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Gets at a file's text: unpacks gzip and zip, and turns UTF-16 into UTF-8 with no byte-order mark.
 */
public final class Input {
  private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 8;
  private static final int PIECE = 1 << 18;

  private Input() {}

  public static byte[] read(Path file, Limits limits) throws IOException {
    long size = Files.size(file);
    requireFits(size);
    try (InputStream in = Files.newInputStream(file)) {
      return unpack(readAll(in, (int) size), limits);
    }
  }

  /** In pieces, since Java passes each read through a native buffer of the read's own size. */
  private static byte[] readAll(InputStream in, int expected) throws IOException {
    byte[] bytes = new byte[expected];
    int size = 0;
    for (int n = 1; n > 0; size += n) {
      n = in.readNBytes(bytes, size, Math.min(PIECE, expected - size));
    }
    // A pipe has no size, and a file may change while it is read.
    byte[] rest = in.readAllBytes();
    if (size == expected && rest.length == 0) {
      return bytes;
    }
    requireFits((long) size + rest.length);
    byte[] all = Arrays.copyOf(bytes, size + rest.length);
    System.arraycopy(rest, 0, all, size, rest.length);
    return all;
  }

  public static byte[] unpack(byte[] raw, Limits limits) {
    boolean packed = startsWith(raw, 0x1f, 0x8b) || startsWith(raw, 'P', 'K', 3, 4);
    return withoutMark(packed ? inflate(raw, limits) : raw);
  }

  private static byte[] inflate(byte[] raw, Limits limits) {
    try {
      // Counted before it is kept, so that a file past the limit costs no memory.
      long size = 0;
      try (InputStream in = open(raw)) {
        byte[] scrap = new byte[1 << 16];
        for (int n = in.read(scrap); n >= 0; n = in.read(scrap)) {
          size += n;
          limits.check(Limit.UNPACKED, size, () -> "");
        }
      }
      requireFits(size);
      try (InputStream in = open(raw)) {
        byte[] bytes = new byte[(int) size];
        in.readNBytes(bytes, 0, bytes.length);
        return bytes;
      }
    } catch (EOFException e) {
      throw new BadInputException("", "the compressed data is cut short");
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("", "the compressed data is damaged: " + e.getMessage());
    }
  }

  private static InputStream open(byte[] raw) throws IOException {
    if (raw[0] != 'P') {
      return new GZIPInputStream(new ByteArrayInputStream(raw), 1 << 16);
    }
    ZipInputStream zip = openZip(raw);
    if (nextFile(zip) == null) {
      throw new BadInputException("", "the zip archive holds no file");
    }
    return new FilterInputStream(zip) {
      @Override
      public int read(byte[] into, int from, int most) throws IOException {
        int n = super.read(into, from, most);
        String another = n < 0 ? nextFile(zip) : null;
        if (another != null) {
          throw new BadInputException(
              "",
              "the zip archive holds several files, \""
                  + another
                  + "\" among them; unpack it first");
        }
        return n;
      }
    };
  }

  private static ZipInputStream openZip(byte[] raw) {
    return new ZipInputStream(new ByteArrayInputStream(raw), StandardCharsets.ISO_8859_1);
  }

  /** Moves on to the next entry that is neither a folder nor macOS's record of one. */
  private static @Nullable String nextFile(ZipInputStream zip) throws IOException {
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      if (!entry.isDirectory() && !entry.getName().startsWith("__MACOSX/")) {
        return entry.getName();
      }
    }
    return null;
  }

  private static byte[] withoutMark(byte[] bytes) {
    if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
      return Arrays.copyOfRange(bytes, 3, bytes.length);
    }
    Charset wide = wideEncoding(bytes);
    return wide == null
        ? bytes
        : withoutMark(new String(bytes, wide).getBytes(StandardCharsets.UTF_8));
  }

  /** Every format read here begins in ASCII, so even without a mark the zero bytes tell. */
  private static @Nullable Charset wideEncoding(byte[] b) {
    if (startsWith(b, 0xff, 0xfe, 0, 0) || startsWith(b, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(b, 0xff, 0xfe) || startsWith(b, 0xfe, 0xff)) {
      return StandardCharsets.UTF_16;
    }
    if (b.length >= 4 && b[0] > 0 && b[1] == 0 && b[2] > 0 && b[3] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return b.length >= 4 && b[0] == 0 && b[1] > 0 && b[2] == 0 && b[3] > 0
        ? StandardCharsets.UTF_16BE
        : null;
  }

  private static void requireFits(long size) {
    if (size > LARGEST_ARRAY) {
      throw new BadInputException(
          "", "the file has " + size + " bytes; the most that can be read is 2 GB");
    }
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
  }
}
