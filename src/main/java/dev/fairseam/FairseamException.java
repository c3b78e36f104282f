package dev.fairseam;

import static java.util.Objects.requireNonNull;

import dev.fairseam.exchange.BadInputException;
import dev.fairseam.exchange.LimitException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** A file cannot be read, used or written. The message names the file, the place and the cause. */
public final class FairseamException extends IOException {
  private static final long serialVersionUID = 1;

  /** A step that may fail on a file. */
  interface Action<T> {
    T run() throws IOException;
  }

  FairseamException(String file, String reason, @Nullable Throwable cause) {
    super(file + ": " + reason, cause);
  }

  /** Runs a step, and puts the file's name to whatever goes wrong. */
  static <T> T naming(String file, String verb, Action<T> action) throws FairseamException {
    try {
      return action.run();
    } catch (FairseamException e) {
      throw e;
    } catch (BadInputException | LimitException e) {
      throw new FairseamException(file, String.valueOf(e.getMessage()), e);
    } catch (IOException | UncheckedIOException e) {
      throw new FairseamException(file, "cannot be " + verb + ": " + cause(e), e);
    } catch (StackOverflowError e) {
      throw new FairseamException(
          file, "is nested too deeply for this thread's stack; give Java more with -Xss", e);
    }
  }

  private static String cause(Throwable failure) {
    if (failure instanceof UncheckedIOException wrapped) {
      return cause(requireNonNull(wrapped.getCause()));
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        failure instanceof FileSystemException e && e.getReason() != null
            ? e.getReason()
            : failure.getMessage());
  }
}
