package dev.fairseam.step;

import dev.fairseam.exchange.Writing;
import dev.fairseam.model.Model;
import dev.fairseam.step.write.ModelWriter;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a model as a STEP file. */
public final class StepWriter {
  private StepWriter() {}

  /** Writes the model, in the same bytes on any number of cores and in any locale. */
  public static void write(Model model, OutputStream out, Writing writing) throws IOException {
    ModelWriter.write(model, out, writing);
  }
}
