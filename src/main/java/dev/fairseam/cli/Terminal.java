package dev.fairseam.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairseam.report.Figures;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where the command line speaks.
 *
 * @param colour whether standard output shows colour
 * @param live whether standard error is a terminal, where a line can be drawn again
 */
record Terminal(PrintWriter out, PrintWriter err, boolean colour, boolean live) {
  /** This process's own. Text is UTF-8 in every locale. */
  static Terminal ofProcess() {
    boolean capable = !"dumb".equals(System.getenv("TERM"));
    boolean wanted = System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    return new Terminal(
        new PrintWriter(System.out, true, UTF_8),
        new PrintWriter(System.err, true, UTF_8),
        capable && wanted && isTerminal(1),
        capable && isTerminal(2));
  }

  /** Java can only tell whether input and output both are; Linux tells of each stream. */
  // The launchers set jdk.console, so that a pipe has no console on any version of Java.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  /** Green, yellow or red, where colour is on. */
  String painted(String text, Status status) {
    int hue = status == Status.DONE ? 32 : status == Status.FINDINGS ? 33 : 31;
    return colour ? "\033[1;" + hue + "m" + text + "\033[0m" : text;
  }

  void complain(String kind, String message) {
    err.println(kind + ": " + Figures.printable(message));
  }
}
