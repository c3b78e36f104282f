package dev.fairseam.samples;

import dev.fairseam.geometry.Frame;
import dev.fairseam.geometry.Vec3;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Quad meshes and measured points over the dome, as text. */
public final class Meshes {
  private static final double RADIUS = 50;

  private Meshes() {}

  /**
   * A pentagon of five blocks, each of so many quads a side, that meet at a vertex of valence 5.
   */
  public static String pentagon(int cells) {
    Map<String, Integer> vertices = new LinkedHashMap<>();
    StringBuilder faces = new StringBuilder();
    for (int block = 0; block < 5; block++) {
      Vec3 corner = corner(block);
      Vec3 before = corner.towards(corner(block - 1), 0.5);
      Vec3 after = corner.towards(corner(block + 1), 0.5);
      for (int cell = 0; cell < cells * cells; cell++) {
        faces.append('f');
        for (int[] step : new int[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}}) {
          int row = cell / cells;
          double u = (double) (cell % cells + step[0]) / cells;
          double v = (double) (row + step[1]) / cells;
          Vec3 plan = before.times(u).towards(after.towards(corner, u), v);
          String line = "v " + text(Designs.dome(plan), " ");
          faces.append(' ').append(vertices.computeIfAbsent(line, key -> vertices.size() + 1));
        }
        faces.append('\n');
      }
    }
    return "# A dome over a pentagon\n" + String.join("\n", vertices.keySet()) + "\n" + faces;
  }

  /** Points of the dome, with up to 0.02 of noise in height. */
  public static String points(int count) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("x,y,z\n");
    for (int i = 0; i < count; i++) {
      Vec3 plan =
          corner(i)
              .towards(corner(i + 1), random.nextDouble())
              .times(0.99 * Math.sqrt(random.nextDouble()));
      text.append(text(Designs.dome(plan).plus(0.04 * (random.nextDouble() - 0.5), Vec3.Z), ","))
          .append('\n');
    }
    return text.toString();
  }

  private static Vec3 corner(int index) {
    return Frame.WORLD.radial(0.4 * Math.PI * Math.floorMod(index, 5)).times(RADIUS);
  }

  private static String text(Vec3 point, String separator) {
    return DoubleStream.of(point.x(), point.y(), point.z())
        .mapToObj(value -> BigDecimal.valueOf(Math.round(value * 1e6), 6).toPlainString())
        .collect(Collectors.joining(separator));
  }
}
