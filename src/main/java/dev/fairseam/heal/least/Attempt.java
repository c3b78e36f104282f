package dev.fairseam.heal.least;

import static java.util.Objects.requireNonNull;

import dev.fairseam.geometry.Vec3;
import dev.fairseam.geometry.surface.NurbsSurface;
import dev.fairseam.heal.guard.Complaint;
import dev.fairseam.heal.guard.Movement;
import dev.fairseam.heal.guard.Reasons;
import dev.fairseam.heal.method.Cluster;
import dev.fairseam.heal.method.Proposal;
import dev.fairseam.heal.survey.Axis;
import dev.fairseam.heal.survey.Rail;
import dev.fairseam.heal.survey.Sheet;
import dev.fairseam.heal.survey.Tangents;
import dev.fairseam.model.Face;
import dev.fairseam.seam.Seam;
import dev.fairseam.work.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rounds of solving one cluster. Each round that falls short gives the next more freedom. */
final class Attempt {
  static final boolean DEBUG = Boolean.getBoolean("heal.debug");
  private static final int ROUNDS = 16;

  /** A seam is given up if its excess has not shrunk to this share within so many refinements. */
  private static final double PROGRESS = 0.75;

  private static final int PATIENCE = 3;

  /** How often the guard may find what the samples missed. */
  private static final int SECOND_LOOKS = 3;

  /** Shares of the greatest movement: what a narrowed strip aims for, and a leash's length. */
  private static final double NARROWING_AIM = 0.8;

  private static final double LEASH = 0.92;

  /** Leashes can even out a movement of up to so many times the greatest. */
  private static final double LEASHABLE = 3;

  private static final int LEASHINGS = 3;

  /** A span that covers this share of a face's width ties the seams on its two sides together. */
  private static final double WIDE_SPAN = 0.6;

  private final Cluster cluster;
  private final Work work;
  private final Layout layout;
  private final Map<Object, List<Double>> excesses = new HashMap<>();
  // What each face would have needed, had it not been leashed.
  private final Map<Sheet, Complaint> overreach = new LinkedHashMap<>();
  private int secondLooks;
  private int leashings;
  private boolean unfair;

  Attempt(Cluster cluster, double caution, Work work) {
    this.cluster = cluster;
    this.work = work;
    layout = new Layout(cluster, caution);
  }

  /** Whether it met every condition, and fell short only because a face was no longer fair. */
  boolean wasUnfair() {
    return unfair;
  }

  Proposal run() {
    for (int round = 1; ; round++) {
      Solver.Solution solution = layout.solve(work);
      if (DEBUG) {
        Debug.round(round, cluster, layout, solution);
      }
      boolean last = round == ROUNDS;
      List<Complaint> complaints;
      if (solution.failures().isEmpty()) {
        Map<Face, NurbsSurface> surfaces = new LinkedHashMap<>();
        solution.surfaces().forEach((sheet, surface) -> surfaces.put(sheet.face(), surface));
        complaints = cluster.inspect(surfaces).complaints();
        if (complaints.isEmpty()) {
          return new Proposal.Surfaces(surfaces);
        }
        if (DEBUG) {
          complaints.forEach(
              c ->
                  System.out.println(
                      "    guard: "
                          + c.reason()
                          + (c.seam() == null
                              ? ""
                              : " seam "
                                  + c.seam().number()
                                  + " t="
                                  + c.seam().edge().curve().nearest(c.place()))));
        }
        complaints = last ? complaints : answer(complaints, solution);
      } else {
        complaints =
            round == 1 && narrow(solution, false).isEmpty() && layout.refine()
                ? List.of()
                : loosen(solution.failures(), last);
      }
      if (!complaints.isEmpty()) {
        return cluster.shortfall(complaints);
      }
    }
  }

  /** Acts on the guard's complaints, and returns those that cannot be answered. */
  private List<Complaint> answer(List<Complaint> complaints, Solver.Solution solution) {
    if (complaints.stream().anyMatch(complaint -> complaint.movement() > 0)) {
      List<Complaint> left = narrow(solution, true);
      layout.refine();
      return left;
    }
    List<Complaint> left = new ArrayList<>();
    for (Complaint complaint : complaints) {
      Seam seam = complaint.seam();
      Joint joint = seam == null ? null : layout.joint(seam);
      if (joint == null || secondLooks == SECOND_LOOKS) {
        left.add(complaint);
      } else {
        joint.lookCloser(complaint.place());
      }
    }
    secondLooks++;
    unfair = !left.isEmpty() && left.stream().allMatch(complaint -> complaint.seam() == null);
    return left;
  }

  /** Reins in the faces that move too far, and returns complaints about those that cannot be. */
  private List<Complaint> narrow(Solver.Solution solution, boolean mayLeash) {
    List<Complaint> left = new ArrayList<>();
    Map<Sheet, Movement> stuck = new LinkedHashMap<>();
    boolean narrowed = false;
    for (Map.Entry<Sheet, NurbsSurface> entry : solution.surfaces().entrySet()) {
      Sheet sheet = entry.getKey();
      Movement movement = new Movement(sheet, entry.getValue());
      Movement.Peak peak = movement.greatest();
      if (peak.distance() > cluster.maxMove()) {
        if (narrow(sheet, peak)) {
          narrowed = true;
        } else if (mayLeash) {
          double needed = peak.distance() / LEASH;
          Complaint complaint =
              new Complaint(Reasons.tooFar(needed, cluster.maxMove()), peak.point(), null, needed);
          overreach.putIfAbsent(sheet, complaint);
          stuck.put(sheet, movement);
          if (peak.distance() > LEASHABLE * cluster.maxMove() || leashings == LEASHINGS) {
            left.add(overreach.get(sheet));
          }
        }
      }
    }
    if (!narrowed && !stuck.isEmpty()) {
      leashings++;
      stuck.forEach(this::leash);
    }
    return narrowed ? List.of() : left;
  }

  /** Narrows the strip nearest a face's peak, or failing that the face's other strips. */
  private boolean narrow(Sheet sheet, Movement.Peak peak) {
    Refinement refinement = requireNonNull(layout.refinement(sheet));
    double factor = Math.max(0.3, NARROWING_AIM * cluster.maxMove() / peak.distance());
    boolean any = false;
    for (Joint joint : layout.repairing()) {
      for (Rail rail : joint.course().rails()) {
        Strip strip = layout.strip(rail);
        if (rail.sheet() == sheet
            && strip != null
            && strip.mayCause(
                peak, layout.contacts(joint), refinement.surface(), cluster.maxMove())) {
          any |= strip.narrow(factor, layout.contacts(joint), refinement);
        }
      }
    }
    return any;
  }

  private void leash(Sheet sheet, Movement movement) {
    double length = LEASH * cluster.maxMove();
    for (Movement.Probe probe : movement.probes()) {
      if (probe.shift() > length / 2) {
        layout.add(new Leash(sheet, probe.place(), length));
      }
    }
    layout.add(new Leash(sheet, movement.greatest().place(), length));
  }

  /** Adds freedom where conditions fail, and returns complaints about those that stay failing. */
  private List<Complaint> loosen(List<Solver.Failure> failures, boolean last) {
    boolean followed = false;
    Map<Object, Solver.Failure> worst = new LinkedHashMap<>();
    for (Solver.Failure failure : failures) {
      Joint joint = layout.owner(failure.condition());
      followed |=
          joint != null
              && (joint.isRepairing()
                  ? layout.followNear(joint, failure.condition().point())
                  : layout.follow(joint));
      worst.merge(
          subject(failure.condition()), failure, (a, b) -> a.excess() >= b.excess() ? a : b);
    }
    if (followed && !last) {
      return List.of();
    }
    List<Solver.Failure> stuck = new ArrayList<>();
    worst.forEach(
        (subject, failure) -> {
          List<Double> history = excesses.computeIfAbsent(subject, s -> new ArrayList<>());
          history.add(failure.excess());
          if (history.size() > PATIENCE
              && failure.excess() > PROGRESS * history.get(history.size() - 1 - PATIENCE)) {
            stuck.add(failure);
          }
        });
    failures.forEach(failure -> refineAt(failure.condition()));
    if (stuck.isEmpty() && (last || !layout.refine())) {
      stuck.addAll(worst.values());
    }
    stuck.sort(Comparator.comparingDouble(failure -> -failure.excess()));
    return stuck.stream().map(this::complaint).toList();
  }

  /** The seam that a condition belongs to, or else its face. */
  private Object subject(Condition condition) {
    Joint joint = layout.owner(condition);
    return joint != null
        ? joint
        : condition instanceof Hinge hinge ? hinge.sheet() : ((Leash) condition).sheet();
  }

  private void refineAt(Condition condition) {
    if (condition instanceof Hinge hinge) {
      requireNonNull(layout.refinement(hinge.sheet()))
          .halve(hinge.line().axis().other(), hinge.place());
      requireNonNull(layout.refinement(hinge.sheet())).halve(hinge.line().axis(), hinge.place());
    } else if (condition instanceof Contact contact) {
      int tries = excesses.getOrDefault(subject(contact), List.of()).size();
      double coarsest = contact.spots().stream().mapToDouble(this::spanAlong).max().orElseThrow();
      for (Contact.Spot spot : contact.spots()) {
        Refinement refinement = layout.refinement(spot.sheet());
        if (refinement != null) {
          refineAt(spot, refinement, coarsest, tries);
        }
      }
    }
  }

  private void refineAt(Contact.Spot spot, Refinement refinement, double coarsest, int tries) {
    NurbsSurface surface = refinement.surface();
    Tangents at = Tangents.of(surface, spot.place());
    Axis across = Spans.across(at, spot.heading());
    boolean wide = Spans.size(surface, across, spot.place(), at) > WIDE_SPAN * spot.rail().width();
    boolean stiff = across.knots(surface).degree() < 3;
    if (wide && (stiff || tries >= PATIENCE)) {
      refinement.halve(across, spot.place());
    }
    if (!(wide && stiff && tries == 1) && spanAlong(spot) > WIDE_SPAN * coarsest) {
      refinement.halve(Spans.crossedMost(surface, spot.place(), spot.heading()), spot.place());
    }
  }

  /** How far the seam runs within one knot span of a side; 0 if that side does not move. */
  private double spanAlong(Contact.Spot spot) {
    Refinement refinement = layout.refinement(spot.sheet());
    if (refinement == null) {
      return 0;
    }
    NurbsSurface surface = refinement.surface();
    Axis axis = Spans.crossedMost(surface, spot.place(), spot.heading());
    double span = Spans.around(axis.knots(surface), axis.inside(surface, spot.place())).length();
    return Tangents.of(surface, spot.place()).vector(spot.heading()).length()
        * span
        / Math.abs(axis.of(spot.heading()));
  }

  private Complaint complaint(Solver.Failure failure) {
    Condition condition = failure.condition();
    Joint joint = layout.owner(condition);
    List<Sheet> sheets =
        joint == null
            ? List.of((Sheet) subject(condition))
            : joint.course().rails().stream().map(Rail::sheet).toList();
    for (Sheet sheet : sheets) {
      if (overreach.containsKey(sheet)) {
        return requireNonNull(overreach.get(sheet));
      }
    }
    Vec3 point = condition.point();
    if (joint == null) {
      return new Complaint(
          "the repair would put a kink inside face " + sheets.get(0).number(), point, null, 0);
    }
    String reason =
        joint.isRepairing() ? Reasons.cannotFollow(point) : Reasons.spoils(joint.seam());
    return new Complaint(reason, point, joint.seam(), 0);
  }
}
