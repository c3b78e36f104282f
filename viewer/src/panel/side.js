import { html } from "../dom.js";
import { count, place } from "../format.js";
import { seamDetail } from "./detail.js";
import { SeamTable } from "./table.js";

/**
 * The panel beside the model: the seams, the other places of note, or a tab for each.
 *
 * @param {import("../data.js").Report} report
 * @param {import("../store.js").Store} store
 */
export function sidePanel(report, store) {
  /** @type {{title: string, size: number, key: "seam" | "spot", pane: HTMLElement}[]} */
  const tabs = [];
  if (report.seams.length > 0) {
    const table = new SeamTable(report, store).element;
    const pane = html("div", { class: "pane" }, table, seamDetail(report, store));
    const size = report.seams.filter(({ after }) => after.kind !== "free").length;
    tabs.push({ title: "Seams", size, key: "seam", pane });
  }
  if (report.spots.length > 0) {
    const pane = spotList(report, store);
    tabs.push({ title: report.spotsTitle, size: report.spots.length, key: "spot", pane });
  }
  const buttons = tabs.map(({ title, size }, i) =>
    html("button", { role: "tab", click: () => open(i) }, title, html("small", {}, count(size))),
  );
  /** @param {number} index */
  function open(index) {
    tabs.forEach(({ pane }, i) => {
      pane.hidden = i !== index;
      buttons[i].setAttribute("aria-selected", String(i === index));
    });
  }
  open(0);
  store.watch((changed) => tabs.forEach(({ key }, i) => changed[key] && open(i)));
  return html(
    "aside",
    { class: report.seams.length > 0 ? "" : "narrow" },
    html("div", { class: "tabs", role: "tablist" }, ...buttons),
    ...tabs.map(({ pane }) => pane),
  );
}

/**
 * @param {import("../data.js").Report} report
 * @param {import("../store.js").Store} store
 */
function spotList(report, store) {
  const list = html("div", { class: "pane spots" });
  const items = report.spots.map((spot, i) =>
    list.appendChild(
      html(
        spot.place ? "button" : "div",
        spot.place ? { click: () => store.set({ spot: i + 1, seam: 0 }) } : {},
        html("b", {}, spot.title),
        html("span", {}, spot.detail),
        spot.place && html("small", {}, `at ${place(spot.place)}`),
      ),
    ),
  );
  store.watch(() =>
    items.forEach((item, i) => item.classList.toggle("picked", i + 1 === store.now.spot)),
  );
  return list;
}
