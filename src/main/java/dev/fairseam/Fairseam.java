package dev.fairseam;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Reads, checks, repairs and writes CAD models.
 *
 * <pre>{@code
 * Fairseam fairseam = new Fairseam(Options.defaults().maxMove(0.2));
 * HealResult healed = fairseam.heal(fairseam.read(Path.of("supplier.igs")));
 * fairseam.write(healed.model(), Path.of("healed.step"));
 * }</pre>
 *
 * <p>It holds only its options, so any number of threads may use one. A job uses every core, and
 * its result does not depend on how many there are. Streams are left open.
 */
public final class Fairseam {
  private final Settings settings;

  /** With the default options. */
  public Fairseam() {
    this(Options.defaults());
  }

  /** With these options, for every job. */
  public Fairseam(Options options) {
    this.settings = options.settings();
  }

  /** This release's version. */
  public static String version() {
    return Objects.requireNonNullElse(
        Fairseam.class.getPackage().getImplementationVersion(), "unreleased");
  }

  /** Reads a STEP or IGES file, compressed or not. Its content tells the format. */
  public CadModel read(Path file) throws FairseamException {
    return Formats.read(InputFile.of(file, settings), settings);
  }

  /** Reads a stream to its end. The name stands for the file's, in messages. */
  public CadModel read(InputStream in, String name) throws FairseamException {
    return Formats.read(InputFile.of(in, name, settings), settings);
  }

  /**
   * Writes a file, whole or not at all, in the format and compression that its ending names.
   *
   * @throws IllegalArgumentException where the ending names no {@link Format}
   */
  public Result write(CadModel model, Path file) throws FairseamException {
    return Formats.write(model, file, settings);
  }

  /** Writes to a stream. After an exception, what was written must be thrown away. */
  public Result write(CadModel model, Format format, OutputStream out) throws FairseamException {
    return Formats.write(model, format, out, settings);
  }

  /** The header, the product tree, the counts, and the area, volume and centroid. */
  public InfoResult info(CadModel model) throws FairseamException {
    return job(model, () -> Inspections.info(model, settings));
  }

  /** Finds, measures and classes the seams. */
  public CheckResult check(CadModel model) throws FairseamException {
    return job(model, () -> Inspections.check(model.sewn(settings), settings));
  }

  /** Compares two models. The result is clean where they agree to within the gap. */
  public DiffResult diff(CadModel first, CadModel second) throws FairseamException {
    return job(first, () -> Inspections.diff(first, second, settings));
  }

  /**
   * Reads back a file that a model was written to and compares the two. It also holds the model to
   * the measures that its own file declares.
   */
  public DiffResult verify(CadModel model, Path written) throws FairseamException {
    CadModel readBack = read(written);
    return job(model, () -> Inspections.verify(model, readBack, settings));
  }

  /** Repairs the broken seams. */
  public HealResult heal(CadModel model) throws FairseamException {
    return job(model, () -> Repairs.heal(model.sewn(settings), settings));
  }

  /**
   * Changes the knots of every spline but not its shape; split gives a face for each Bézier patch.
   */
  public ModelResult normalize(CadModel model, KnotForm form, boolean split)
      throws FairseamException {
    return job(model, () -> Repairs.normalize(model, form, split, settings));
  }

  /**
   * Closes every hole with faces tangent to its neighbours, but no border of a sheet and no
   * designed opening. The result is clean where there was a hole and none stays open.
   */
  public ModelResult fill(CadModel model) throws FairseamException {
    return job(model, () -> Additions.fill(model.sewn(settings), null, settings));
  }

  /** Closes the hole, opening or open corner nearest a point in the whole model's coordinates. */
  public ModelResult fill(CadModel model, Point at) throws FairseamException {
    return job(model, () -> Additions.fill(model.sewn(settings), at, settings));
  }

  /**
   * Bridges the two free borders that face each other, with a surface tangent to both.
   *
   * @param bulge its fullness, above 0; at 1 it comes nearest a circular arc
   */
  public ModelResult blend(CadModel model, double bulge) throws FairseamException {
    return job(model, () -> Additions.blend(model.sewn(settings), List.of(), bulge, settings));
  }

  /** The same between borders of two faces, each picked as for {@link Options#keep}. */
  public ModelResult blend(CadModel model, String first, String second, double bulge)
      throws FairseamException {
    List<String> between = List.of(first, second);
    return job(model, () -> Additions.blend(model.sewn(settings), between, bulge, settings));
  }

  /** The smooth surface of least bending energy through an OBJ quad mesh. */
  public ModelResult fit(Path mesh, FitOptions options) throws FairseamException {
    return MeshJobs.fit(InputFile.of(mesh, settings), options, settings);
  }

  /** The same, for a mesh in a stream. */
  public ModelResult fit(InputStream mesh, String name, FitOptions options)
      throws FairseamException {
    return MeshJobs.fit(InputFile.of(mesh, name, settings), options, settings);
  }

  /** The bending of a thin plate on an OBJ quad mesh. */
  public PlateResult plate(Path mesh, PlateOptions options) throws FairseamException {
    return MeshJobs.plate(InputFile.of(mesh, settings), options, settings);
  }

  /** The same, for a mesh in a stream. */
  public PlateResult plate(InputStream mesh, String name, PlateOptions options)
      throws FairseamException {
    return MeshJobs.plate(InputFile.of(mesh, name, settings), options, settings);
  }

  private static <T> T job(CadModel model, FairseamException.Action<T> action)
      throws FairseamException {
    return FairseamException.naming(model.name(), "used", action);
  }
}
