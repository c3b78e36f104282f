package dev.fairseam.heal;

import dev.fairseam.exchange.Findings;
import dev.fairseam.heal.method.Method;
import dev.fairseam.model.Model;
import dev.fairseam.seam.SeamClass;
import dev.fairseam.seam.Seams;
import dev.fairseam.work.Work;
import java.util.List;
import java.util.Map;

/** Repairs the broken seams of a model. */
public final class Healer {
  private static final List<Method> METHODS = List.of();

  private Healer() {}

  /** The methods, in the order in which they are tried. */
  public static List<String> methodNames() {
    return METHODS.stream().map(Method::name).toList();
  }

  public static Healing heal(Model sewn, HealSettings settings, Findings findings, Work work) {
    Seams seams = Seams.find(sewn, settings.tolerances(), settings.kept(), work);
    List<SeamRepair> repairs =
        seams.all().stream()
            .map(
                s ->
                    new SeamRepair(
                        s, s, "", 0, s.kind() == SeamClass.BROKEN ? "no method covers it" : "", 0))
            .toList();
    return new Healing(sewn, seams, seams, repairs, Map.of(), Map.of());
  }
}
