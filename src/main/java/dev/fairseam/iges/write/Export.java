package dev.fairseam.iges.write;

import dev.fairseam.exchange.Writing;
import dev.fairseam.iges.syntax.Global;
import dev.fairseam.iges.syntax.IgesFile;
import dev.fairseam.model.Model;
import dev.fairseam.model.Unit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/** Writes a model afresh or, where it came from IGES, as a revision of that file. */
public final class Export {
  private Export() {}

  public static void write(Model model, OutputStream out, Writing writing) throws IOException {
    Unit unit = Global.flagOf(model.unit()) == 0 ? Unit.MILLIMETRE : model.unit();
    if (unit != model.unit()) {
      writing
          .findings()
          .warn(
              "", "IGES has no unit of " + model.unit().name() + ", so the file is in millimetres");
    }
    CurveEntities curves = new CurveEntities(unit.millimetres());
    Document document = new Document(writing.findings());
    IgesFile source = null;
    Structure.write(
        model,
        curves,
        writing,
        Objects.requireNonNullElse(writing.igesForm(), Writing.IgesForm.BREP),
        document);
    new Typesetter(source)
        .write(
            Heading.start(writing, source),
            Heading.global(model, unit, writing, source),
            document.finish(),
            out,
            writing.work());
  }
}
