import { html } from "../dom.js";
import { round } from "../format.js";
import { KINDS, KIND_NAMES, kindOf, swatch } from "../kinds.js";
import { RAMP } from "./materials.js";

/**
 * The strip under the model, which explains the present look.
 *
 * @param {import("../data.js").Report} report
 * @param {import("../store.js").Store} store
 */
export function legend(report, store) {
  const present = new Set(report.seams.flatMap((seam) => [kindOf(seam), kindOf(seam, true)]));
  const seams = html(
    "div",
    {},
    ...KIND_NAMES.filter((kind) => present.has(kind)).map((kind) =>
      html("span", { title: KINDS[kind].meaning }, swatch(kind), kind),
    ),
    html("span", { class: "hint" }, "Drag to orbit, right-drag to pan, scroll to zoom"),
  );
  const zebra = html(
    "div",
    {},
    slider(store, "stripes", "Stripes", 12, 160),
    slider(store, "slant", "Direction", 0, 180),
    html("span", { class: "hint" }, "Stripes jump at a kink, and meet across a smooth seam"),
  );
  const map = html("div", {}, report.field && scale(report.field));
  store.watch(() => {
    zebra.hidden = store.now.look !== "zebra";
    map.hidden = store.now.look !== "map";
    seams.hidden = !zebra.hidden || !map.hidden;
  });
  return html("div", { class: "legend" }, seams, zebra, map);
}

/**
 * @param {import("../store.js").Store} store
 * @param {"stripes" | "slant"} key
 * @param {string} label
 * @param {number} min
 * @param {number} max
 */
function slider(store, key, label, min, max) {
  const input = html("input", {
    type: "range",
    min,
    max,
    value: store.now[key],
    input: () => store.set({ [key]: input.valueAsNumber }),
  });
  return html("label", {}, label, input);
}

/** @param {NonNullable<import("../data.js").Report["field"]>} field */
function scale({ name, unit, top }) {
  const bar = html("i");
  bar.style.background = `linear-gradient(to right, ${RAMP.join(", ")})`;
  const ticks = [0, 0.25, 0.5, 0.75, 1].map((share) => html("span", {}, round(share * top)));
  return html(
    "div",
    { class: "scale" },
    html("b", {}, unit ? `${name}, ${unit}` : name),
    html("div", {}, bar, html("div", {}, ...ticks)),
  );
}
