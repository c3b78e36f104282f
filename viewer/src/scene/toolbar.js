import { html } from "../dom.js";

/**
 * The controls above the model.
 *
 * @param {import("../data.js").Report} report
 * @param {import("../store.js").Store} store
 * @param {() => void} fit
 */
export function toolbar(report, store, fit) {
  const coloured =
    report.shapes.some((shape) => shape.colours.some((colour) => colour >= 0)) ||
    report.states.some((state) => state.placements.some(({ colour }) => colour >= 0));
  const [before, after] = report.states;
  const lines = html("input", {
    type: "checkbox",
    change: () => store.set({ lines: Number(lines.checked) }),
  });
  store.watch(() => (lines.checked = store.now.lines > 0));
  return html(
    "div",
    { class: "toolbar" },
    choice(store, "look", {
      shaded: "Shaded",
      colours: coloured ? "Colours" : "",
      zebra: "Zebra",
      map: report.field?.name ?? "",
    }),
    report.states.length > 1 &&
      choice(store, "state", { before: before.label, after: after.label, both: "Side by side" }),
    html("label", {}, lines, report.seams.length > 0 ? "Seams" : "Edges"),
    html("button", { class: "fit", title: "Show the whole model", click: fit }, "Fit"),
  );
}

/**
 * @param {import("../store.js").Store} store
 * @param {"look" | "state"} key
 * @param {Record<string, string>} labels an option with an empty one is not offered
 */
function choice(store, key, labels) {
  const buttons = Object.entries(labels)
    .filter(([, label]) => label)
    .map(([value, label]) =>
      html("button", { name: key, value, click: () => store.set({ [key]: value }) }, label),
    );
  store.watch(() =>
    buttons.forEach((b) => b.setAttribute("aria-pressed", String(b.value === store.now[key]))),
  );
  return html("div", { class: "choice", role: "group" }, ...buttons);
}
