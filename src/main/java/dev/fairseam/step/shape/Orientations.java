package dev.fairseam.step.shape;

import dev.fairseam.geometry.Uv;
import dev.fairseam.geometry.Vec3;
import dev.fairseam.geometry.curve.Line;
import dev.fairseam.geometry.curve.TrimmedCurve;
import dev.fairseam.geometry.surface.Axial;
import dev.fairseam.geometry.surface.NurbsSurface;
import dev.fairseam.geometry.surface.Plane;
import dev.fairseam.geometry.surface.Surface;
import dev.fairseam.model.Attributes;
import dev.fairseam.model.Body;
import dev.fairseam.model.Coedge;
import dev.fairseam.model.Edge;
import dev.fairseam.model.Face;
import dev.fairseam.model.Loop;
import dev.fairseam.model.Shell;
import dev.fairseam.model.measure.Measures;
import dev.fairseam.model.trim.Domain;
import dev.fairseam.model.trim.Ring;
import dev.fairseam.model.trim.Trim;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds and mends faces that contradict themselves: the sense flag says that they look one way, and
 * the direction of their loops the other. Several widely used systems write some.
 */
public final class Orientations {
  /** Loops whose vector area is below this share of their size squared go round the surface. */
  private static final double NO_AREA = 1e-6;

  /** The tolerance, in millimetres, of the pcurves by which a loop's direction is settled. */
  private static final double ROUGH = 1e-2;

  private static final int STEPS_PER_CURVE = 4;

  private Orientations() {}

  /** Whether a face lies to the right of its loops. */
  public static boolean isContrary(Face face) {
    if (!isSuspect(face)) {
      return false;
    }
    int balance = 0;
    for (Ring ring : Domain.of(face, ROUGH).rings()) {
      for (Trim trim : ring.trims()) {
        if (trim.coedge() != null && ring.outer()) {
          balance += (trim.from() < trim.to()) == face.sameSense() ? 1 : -1;
        }
      }
    }
    return balance < 0;
  }

  /** The quick test: by Stokes's theorem the loops' vector area is the integral of the normal. */
  private static boolean isSuspect(Face face) {
    Surface surface = face.surface();
    Vec3 origin = null;
    Vec3 area = Vec3.ZERO;
    Vec3 normal = Vec3.ZERO;
    double size = 0;
    for (Loop loop : face.loops()) {
      for (Coedge use : loop.coedges()) {
        TrimmedCurve curve = use.curve();
        int steps = curve.basis() instanceof Line ? 1 : STEPS_PER_CURVE;
        origin = origin == null ? use.start().point() : origin;
        Vec3 from = use.start().point().minus(origin);
        for (int i = 1; i <= steps; i++) {
          Vec3 point = i == steps ? use.end().point() : curve.at((double) i / steps);
          Vec3 to = point.minus(origin);
          area = area.plus(from.cross(to));
          size += from.distance(to);
          from = to;
          if (surface instanceof Axial && i == (steps + 1) / 2) {
            normal = normal.plus(surface.normal(surface.nearest(point)));
          }
        }
      }
    }
    if (area.length() <= NO_AREA * size * size) {
      return false;
    }
    if (surface instanceof Plane plane) {
      normal = plane.frame().z();
    } else if (surface instanceof NurbsSurface && surface.periodU() + surface.periodV() == 0) {
      normal = surface.normal(new Uv(surface.domainU().at(0.5), surface.domainV().at(0.5)));
    } else if (!(surface instanceof Axial)) {
      return true;
    }
    return (area.dot(normal) > 0) != face.sameSense();
  }

  /**
   * A shell's faces with the contrary ones mended. Where such a face's loops run against its
   * neighbours', as they should, its flag is at fault; otherwise the loops are.
   */
  public static List<Face> mended(List<Face> faces, Set<Face> contrary) {
    Map<Edge, Integer> balance = new HashMap<>();
    for (Face face : faces) {
      face.coedges()
          .forEach(use -> balance.merge(use.edge(), use.forward() ? 1 : -1, Integer::sum));
    }
    List<Face> mended = new ArrayList<>(faces);
    mended.replaceAll(
        face -> {
          if (!contrary.contains(face)) {
            return face;
          }
          int votes = 0;
          for (Coedge use : face.coedges()) {
            votes += 1 - Math.min(2, Math.abs(balance.getOrDefault(use.edge(), 0)));
          }
          Face turnedLoops = face.withLoops(face.reversed().loops());
          return votes > 0 && contrary.size() < faces.size() ? turnedLoops.reversed() : turnedLoops;
        });
    return mended;
  }

  /** Whether a closed shell's faces look away from what it encloses. */
  public static boolean looksOutwards(Shell shell) {
    return Measures.of(new Body(List.of(shell), true, Attributes.NONE, 0)).volume() > 0;
  }
}
