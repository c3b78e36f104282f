package dev.fairseam.report.html;

import dev.fairseam.geometry.Vec3;
import dev.fairseam.heal.Healing;
import dev.fairseam.model.Model;
import dev.fairseam.model.Part;
import dev.fairseam.seam.Seams;
import dev.fairseam.seam.Tolerances;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a page shows.
 *
 * @param states the model, after the one that it is compared with, if any
 * @param seams those of the last state, perhaps with what they were in the first
 * @param map a value at each point of the last state
 * @param spotsTitle what the spots are, such as "Vertices"
 */
public record Scene(
    List<State> states,
    @Nullable SeamSheet seams,
    @Nullable ColourMap map,
    String spotsTitle,
    List<Spot> spots) {
  /** A model and the name on its button. */
  public record State(String label, Model model) {}

  /**
   * A remark in a list, which the reader can fly to where it has a place.
   *
   * @param part whose coordinates the place is in; null for the model's
   */
  public record Spot(String title, String detail, @Nullable Part part, @Nullable Vec3 place) {}

  public static Scene of(Model model) {
    return new Scene(List.of(new State("After", model)), null, null, "", List.of());
  }

  /** A sewn model and its seams, with their jumps in curvature if G² is asked for. */
  public static Scene of(Model sewn, Seams seams, Tolerances tolerances, boolean curvature) {
    return of(sewn).with(SeamSheet.of(seams, tolerances, curvature));
  }

  /** A repair, with how far each point moved. */
  public static Scene of(Model sewn, Healing healing, Tolerances tolerances) {
    Scene scene = of(healing.model()).with(SeamSheet.of(healing, tolerances));
    if (healing.model() == sewn) {
      return scene;
    }
    return scene.withBefore(sewn, "Before", "After").with(ColourMap.movement(healing));
  }

  public Scene withBefore(Model before, String beforeLabel, String afterLabel) {
    List<State> both = List.of(new State(beforeLabel, before), new State(afterLabel, model()));
    return new Scene(both, seams, map, spotsTitle, spots);
  }

  public Scene with(SeamSheet newSeams) {
    return new Scene(states, newSeams, map, spotsTitle, spots);
  }

  public Scene with(ColourMap newMap) {
    return new Scene(states, seams, newMap, spotsTitle, spots);
  }

  public Scene withSpots(String title, List<Spot> newSpots) {
    return new Scene(states, seams, map, title, newSpots);
  }

  Model model() {
    return states.get(states.size() - 1).model();
  }
}
