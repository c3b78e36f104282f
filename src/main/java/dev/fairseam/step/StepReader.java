package dev.fairseam.step;

import dev.fairseam.exchange.Reading;
import dev.fairseam.model.Model;
import dev.fairseam.step.read.ModelReader;
import dev.fairseam.step.syntax.ExchangeFile;

/** Reads a STEP file into a model. */
public final class StepReader {
  private StepReader() {}

  /** Whether the text begins as a STEP file does. */
  public static boolean recognises(byte[] text) {
    return ExchangeFile.recognises(text);
  }

  /**
   * Reads unpacked text, which the model keeps. What cannot be read is named in the findings; where
   * nothing can, or the file is cut short, a {@link BadInputException} is thrown.
   */
  public static Model read(byte[] text, Reading reading) {
    return new ModelReader(new ExchangeFile(text, reading, false)).read();
  }
}
