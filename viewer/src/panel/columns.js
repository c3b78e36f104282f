import { html } from "../dom.js";
import { figure } from "../format.js";
import { KIND_NAMES, kindOf, swatch } from "../kinds.js";

/**
 * @typedef {import("../data.js").Seam} Seam
 *
 * @typedef {object} Column
 * @property {string} title
 * @property {string} note a second line of the heading
 * @property {string} style the class of its cells
 * @property {(seam: Seam) => number} key what it sorts by, rising at the first click
 * @property {(seam: Seam) => (Node | string)[]} cell
 */

/** What is measured along a seam. */
export const MEASURES = /** @type {const} */ ([
  { name: "gap", title: "Gap", unit: "mm" },
  { name: "angle", title: "Angle", unit: "°" },
  { name: "curvature", title: "Curvature", unit: "%" },
]);

/**
 * The measures that a report has a tolerance for.
 *
 * @param {import("../data.js").Report} report
 */
export function measuresOf({ tolerances }) {
  return MEASURES.flatMap((measure) => {
    const limit = tolerances?.[measure.name];
    return typeof limit === "number" ? [{ ...measure, limit }] : [];
  });
}

/**
 * Orders by class, and within a class by angle or curvature, the worst first.
 *
 * @param {Seam} seam
 */
export function urgency(seam) {
  const { kind, angle, curvature } = seam.before ?? seam.after;
  const worst = kind === "G¹ only" ? curvature : angle;
  return 1000 * KIND_NAMES.indexOf(kindOf(seam)) - Number(figure(worst));
}

/**
 * @param {import("../data.js").Report} report
 * @returns {Column[]}
 */
export function columnsOf(report) {
  const healed = report.seams.some((seam) => seam.before);
  const last = healed ? "moved" : "length";
  return [
    { title: "No.", note: "", style: "no", key: (s) => s.number, cell: (s) => [`${s.number}`] },
    {
      title: "Class",
      note: "",
      style: "class",
      key: urgency,
      cell: (s) => [swatch(kindOf(s)), kindOf(s)],
    },
    {
      title: "Faces",
      note: "",
      style: "faces",
      key: (s) => parseInt(s.faces[0]),
      cell: (s) => [s.faces.map((face) => (healed ? parseInt(face) : face)).join(" | ")],
    },
    ...measuresOf(report).flatMap((measure) =>
      healed
        ? [measured(measure, "before", "before"), measured(measure, "after", "after")]
        : [measured(measure, "after", "")],
    ),
    {
      title: healed ? "Moved" : "Length",
      note: "mm",
      style: "figure",
      key: (s) => -s[last],
      cell: (s) => [s[last] > 0 ? figure(s[last]) : "–"],
    },
  ];
}

/**
 * @param {ReturnType<typeof measuresOf>[number]} measure
 * @param {"before" | "after"} when
 * @param {string} label
 * @returns {Column}
 */
function measured({ name, title, unit, limit }, when, label) {
  return {
    title,
    note: [label, unit.replace("°", "deg")].filter(Boolean).join(" "),
    style: `figure ${name}`,
    key: (seam) => -(seam[when]?.[name] ?? 0),
    cell(seam) {
      const reading = seam[when];
      if (
        !reading ||
        reading.kind === "free" ||
        (reading.kind === "sharp" && name === "curvature")
      ) {
        return ["–"];
      }
      const over = reading[name] > limit && (reading.kind !== "sharp" || name === "gap");
      return [over ? html("mark", {}, figure(reading[name])) : figure(reading[name])];
    },
  };
}
