package dev.fairseam.report.html;

import dev.fairseam.geometry.Uv;
import dev.fairseam.geometry.Vec3;
import dev.fairseam.geometry.surface.Surface;
import dev.fairseam.heal.Healing;
import dev.fairseam.model.Face;
import dev.fairseam.model.Model;
import dev.fairseam.model.compare.Nearest;
import dev.fairseam.model.compare.Spot;
import dev.fairseam.work.Work;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A magnitude to paint over a model.
 *
 * @param top the scale runs from 0 to this, or further if a value does
 * @param placed whether the value depends on where an instance stands
 */
public record ColourMap(String name, String unit, double top, boolean placed, Field field) {
  /** Called from many threads. */
  public interface Field {
    /** The point is in the model's coordinates if the map is placed, and else in its part's. */
    double at(Face face, Uv place, Vec3 point);
  }

  /** A magnitude at each point of space, such as a plate's deflection. */
  public static ColourMap of(String name, String unit, double top, ToDoubleFunction<Vec3> value) {
    return new ColourMap(name, unit, top, true, (face, place, p) -> value.applyAsDouble(p));
  }

  /** How far each point lies from another model. */
  static ColourMap deviation(Model other, double top, Work work) {
    Nearest nearest = Nearest.of(other, work);
    Field field =
        (face, place, point) -> {
          Spot spot = nearest.to(point);
          return spot == null ? top : spot.distance();
        };
    return new ColourMap("Deviation", "mm", top, true, field);
  }

  /** How far each point of a healed model lies from its face's former surface. */
  static ColourMap movement(Healing healing) {
    Map<Face, Surface> former = new HashMap<>();
    healing.movements().keySet().forEach(old -> former.put(healing.imageOf(old), old.surface()));
    Field field =
        (face, place, point) -> {
          Surface old = former.get(face);
          if (old == null) {
            return 0;
          }
          return old.point(old.nearest(point, place)).distance(point);
        };
    return new ColourMap("Movement", "mm", healing.movement(), false, field);
  }
}
