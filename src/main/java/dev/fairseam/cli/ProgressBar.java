package dev.fairseam.cli;

import dev.fairseam.Progress;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;

/**
 * Shows on standard error that long work goes on: a bar on a terminal, and a line now and then in a
 * log.
 */
final class ProgressBar implements Progress, AutoCloseable {
  private static final long SILENT_MILLIS = 1500;
  private static final long REDRAW_MILLIS = 150;
  private static final long LOG_MILLIS = 5000;
  private static final int WIDTH = 24;
  private static final String CLEAR_LINE = "\r\033[K";

  private record State(String stage, long done, long total) {}

  private final Terminal terminal;
  private final long start = System.nanoTime();
  private final Timer timer = new Timer("progress", true);
  private volatile State state = new State("reading", 0, 1);
  private boolean drawn;
  private boolean closed;

  ProgressBar(Terminal terminal, boolean quiet) {
    this.terminal = terminal;
    if (!quiet) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          terminal.live() ? SILENT_MILLIS : LOG_MILLIS,
          terminal.live() ? REDRAW_MILLIS : LOG_MILLIS);
    }
  }

  @Override
  public void advanced(String stage, long done, long total) {
    state = new State(stage, done, total);
  }

  synchronized void draw() {
    if (closed) {
      return;
    }
    State now = state;
    double share = Math.min(1, (double) now.done / (double) Math.max(1, now.total));
    int filled = (int) (share * WIDTH);
    String line =
        String.format(
            Locale.ROOT,
            "[%s%s] %3d%%  %s  %d s",
            "#".repeat(filled),
            "-".repeat(WIDTH - filled),
            (int) (100 * share),
            now.stage,
            TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start));
    terminal.err().print(terminal.live() ? CLEAR_LINE + line : line + "\n");
    terminal.err().flush();
    drawn = true;
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (drawn && terminal.live()) {
      terminal.err().print(CLEAR_LINE);
      terminal.err().flush();
    }
  }
}
