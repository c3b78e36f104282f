package dev.fairseam.heal.least;

import dev.fairseam.heal.guard.Movement;
import dev.fairseam.heal.method.Cluster;
import dev.fairseam.seam.Seam;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

final class Debug {
  static void round(int round, Cluster cluster, Layout layout, Solver.Solution s) {
    Map<String, String> worst = new TreeMap<>();
    Map<String, Double> top = new TreeMap<>();
    Map<String, Integer> n = new TreeMap<>();
    for (Solver.Failure f : s.failures()) {
      Joint j = layout.owner(f.condition());
      String key =
          j == null
              ? f.condition().getClass().getSimpleName()
              : (j.isRepairing()
                      ? "R"
                      : j.seam().kind().name().substring(0, 2).toLowerCase(Locale.ROOT))
                  + j.seam().number();
      n.merge(key, 1, Integer::sum);
      if (f.excess() > top.getOrDefault(key, 0.0)) {
        top.put(key, f.excess());
        worst.put(
            key,
            String.format(
                "%.2g@%.3f/r%d",
                f.excess(),
                j == null ? 0 : j.seam().edge().curve().nearest(f.condition().point()),
                f.row()));
      }
    }
    StringBuilder b = new StringBuilder();
    if (round == 1) {
      b.append("attempt " + cluster.seams().stream().map(Seam::number).toList() + "\n");
    }
    b.append("  r" + round + " ");
    if (s.surfaces().size() <= 8) {
      s.surfaces()
          .forEach(
              (k, v) ->
                  b.append(
                      String.format(
                          "f%d:%dx%d(%.2g) ",
                          k.number(),
                          v.countU(),
                          v.countV(),
                          new Movement(k, v).greatest().distance())));
    }
    worst.forEach((k, v) -> b.append(" " + k + "x" + n.get(k) + "=" + v));
    System.out.println(b);
  }
}
