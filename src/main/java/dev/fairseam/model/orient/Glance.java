package dev.fairseam.model.orient;

import dev.fairseam.geometry.Uv;
import dev.fairseam.geometry.Vec3;
import dev.fairseam.geometry.curve.Line;
import dev.fairseam.geometry.curve.TrimmedCurve;
import dev.fairseam.geometry.surface.Elementary;
import dev.fairseam.geometry.surface.Plane;
import dev.fairseam.geometry.surface.Surface;
import dev.fairseam.model.Coedge;
import dev.fairseam.model.Face;
import dev.fairseam.model.Loop;
import dev.fairseam.model.trim.Faces;
import java.util.ArrayList;
import java.util.List;

/**
 * A quick look at a face through a polygon on its edges. Most faces are plainly right, and only the
 * rest pay for their domain.
 *
 * @param backwards whether the face lies to the right of its loops
 * @param area the polygon's vector area
 * @param middle the mean of its corners
 */
record Glance(boolean backwards, Vec3 area, Vec3 middle) {
  private static final int STEPS_ON_A_CURVE = 4;
  private static final double[] PROBES = {0.03, 0.5, 0.97};

  /** A normal whose cosine with the polygon's is below this leaves doubt. */
  private static final double PLAINLY = 0.05;

  static Glance at(Face face) {
    List<Vec3> corners = new ArrayList<>();
    Vec3 area = Vec3.ZERO;
    for (Loop loop : face.loops()) {
      int first = corners.size();
      for (Coedge coedge : loop.coedges()) {
        corners.add(coedge.start().point());
        TrimmedCurve curve = coedge.curve();
        for (int i = 1; i < STEPS_ON_A_CURVE && !(curve.basis() instanceof Line); i++) {
          corners.add(curve.at((double) i / STEPS_ON_A_CURVE));
        }
      }
      for (int i = first + 2; i < corners.size(); i++) {
        Vec3 origin = corners.get(first);
        area = area.plus(0.5, corners.get(i - 1).minus(origin).cross(corners.get(i).minus(origin)));
      }
    }
    Vec3 sum = Vec3.ZERO;
    for (Vec3 corner : corners) {
      sum = sum.plus(corner);
    }
    boolean backwards = !isPlainlyRight(face, corners, area.unit()) && Faces.runsBackwards(face);
    return new Glance(backwards, area, sum.times(1.0 / Math.max(1, corners.size())));
  }

  /** The vector area is the integral of the normal, so they agree if the loops are right. */
  private static boolean isPlainlyRight(Face face, List<Vec3> corners, Vec3 direction) {
    Surface surface = face.surface();
    if (surface instanceof Elementary) {
      int stride = surface instanceof Plane ? corners.size() : 1 + corners.size() / 8;
      for (int i = 0; i < corners.size(); i += stride) {
        if (face.normal(surface.nearest(corners.get(i))).dot(direction) < PLAINLY) {
          return false;
        }
      }
      return true;
    }
    if (!surface.domainU().isBounded() || !surface.domainV().isBounded()) {
      return false;
    }
    for (double u : PROBES) {
      for (double v : PROBES) {
        Uv uv = new Uv(surface.domainU().at(u), surface.domainV().at(v));
        if (face.normal(uv).dot(direction) < PLAINLY) {
          return false;
        }
      }
    }
    return true;
  }

  /** Roughly the volume within some faces, as their loops have it. */
  static double volume(List<Glance> glances) {
    double sum = 0;
    for (Glance glance : glances) {
      sum += glance.middle.minus(glances.get(0).middle).dot(glance.area) / 3;
    }
    return sum;
  }
}
