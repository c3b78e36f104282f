import { html } from "../dom.js";
import { figure, partName, place, seamName } from "../format.js";
import { KINDS, kindOf, swatch } from "../kinds.js";
import { measuresOf } from "./columns.js";
import { plot, plotKey } from "./plot.js";

/**
 * Everything about the picked seam, with its plots.
 *
 * @param {import("../data.js").Report} report
 * @param {import("../store.js").Store} store
 */
export function seamDetail(report, store) {
  const element = html("div", { class: "detail", "aria-live": "polite" });
  const hint = "Pick a seam, in the table or on the model, to plot its gap and angle.";
  store.watch((changed) => {
    if ("seam" in changed) {
      const seam = report.seams.find(({ number }) => number === store.now.seam);
      element.replaceChildren(seam ? describe(report, seam) : html("p", { class: "hint" }, hint));
    }
  });
  return element;
}

/**
 * @param {import("../data.js").Report} report
 * @param {import("../data.js").Seam} seam
 */
function describe(report, seam) {
  const kind = kindOf(seam);
  const moved = seam.moved > 0 ? `, moving ${figure(seam.moved)} mm` : "";
  const facts = [
    [seam.faces.length > 1 ? "Faces" : "Face", seam.faces.join("  |  ")],
    ["Part", partName(report, seam.part)],
    [kind === "free" ? "Place" : "Worst at", place((seam.before ?? seam.after).worst)],
    ["Method", seam.method && seam.method + moved],
  ].filter(([, value]) => value);
  const plots =
    kind === "free"
      ? []
      : measuresOf(report).map((measure, _, all) => plot(seam, measure, all.length));
  return html(
    "div",
    {},
    html(
      "h2",
      {},
      seamName(seam),
      html("span", {}, swatch(kind), `${kind}: ${KINDS[kind].meaning}`),
    ),
    seam.reason !== "" && html("p", { class: "reason" }, seam.reason),
    html(
      "dl",
      {},
      ...facts.map(([name, value]) => html("div", {}, html("dt", {}, name), html("dd", {}, value))),
    ),
    html("div", { class: "plots" }, ...plots),
    plots.length > 0 && plotKey(seam),
  );
}
