import { html } from "../dom.js";
import { count } from "../format.js";
import { KINDS, KIND_NAMES, kindOf, swatch } from "../kinds.js";
import { columnsOf, urgency } from "./columns.js";

/** @typedef {import("../data.js").Seam} Seam */

/** In pixels, as in the style sheet. */
const ROW_HEIGHT = 28;
const SPARE_ROWS = 10;

/** The seam table. Only the rows in sight exist, so a hundred thousand scroll as well as ten. */
export class SeamTable {
  #report;
  #store;
  #columns;
  /** @type {Seam[]} */
  #rows = [];
  /** @type {Set<string>} the classes to list; all if empty */
  #kinds = new Set();
  #order = { key: urgency, sign: 1 };
  #body = html("tbody");
  #search = html("input", {
    type: "search",
    placeholder: "Filter by face, part or reason",
    "aria-label": "Filter the seams",
    input: () => this.#list(),
  });
  #scroller = html("div", {
    class: "scroller",
    tabindex: 0,
    scroll: () => this.#draw(),
    keydown: (event) => this.#step(/** @type {KeyboardEvent} */ (event)),
  });
  #chips;
  #headings;

  /**
   * @param {import("../data.js").Report} report
   * @param {import("../store.js").Store} store
   */
  constructor(report, store) {
    this.#report = report;
    this.#store = store;
    this.#columns = columnsOf(report);
    this.#chips = KIND_NAMES.flatMap((kind) => this.#chip(kind));
    this.#headings = this.#columns.map(({ title, note, style, key }) => {
      const click = () => {
        this.#order = { key, sign: this.#order.key === key ? -this.#order.sign : 1 };
        this.#list();
      };
      return html(
        "th",
        { class: style },
        html("button", { click }, title, html("small", {}, note)),
      );
    });
    const head = html("thead", {}, html("tr", {}, ...this.#headings));
    this.#scroller.append(html("table", {}, head, this.#body));
    const filters = html("div", { class: "filters" }, ...this.#chips, this.#search);
    this.element = html("div", { class: "seams" }, filters, this.#scroller);
    this.#list();
    new ResizeObserver(() => this.#reveal()).observe(this.#scroller);
    store.watch((changed) => "seam" in changed && this.#follow());
  }

  /** @param {import("../kinds.js").Kind} kind */
  #chip(kind) {
    const size = this.#report.seams.filter((seam) => kindOf(seam) === kind).length;
    const click = () => {
      if (!this.#kinds.delete(kind)) {
        this.#kinds.add(kind);
      }
      this.#list();
    };
    const attributes = { class: "chip", "data-kind": kind, title: KINDS[kind].meaning, click };
    return size ? [html("button", attributes, swatch(kind), html("b", {}, count(size)), kind)] : [];
  }

  #list() {
    const words = this.#search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const { key, sign } = this.#order;
    this.#rows = this.#report.seams
      .filter((seam) => this.#kinds.size === 0 || this.#kinds.has(kindOf(seam)))
      .filter((seam) => words.every((word) => this.#text(seam).includes(word)))
      .sort((a, b) => sign * (key(a) - key(b)) || a.number - b.number);
    for (const chip of this.#chips) {
      chip.setAttribute("aria-pressed", String(this.#kinds.has(chip.dataset.kind ?? "")));
    }
    this.#columns.forEach((column, i) => {
      const rising = sign > 0 !== column.style.startsWith("figure");
      const direction = rising ? "ascending" : "descending";
      this.#headings[i].setAttribute("aria-sort", column.key === key ? direction : "none");
    });
    this.#scroller.scrollTop = 0;
    this.#draw();
  }

  /** @param {Seam} seam */
  #text(seam) {
    const part = this.#report.parts[seam.part];
    return [kindOf(seam), ...seam.faces, part, seam.method, seam.reason].join(" ").toLowerCase();
  }

  #pickedRow() {
    return this.#rows.findIndex((seam) => seam.number === this.#store.now.seam);
  }

  /** Brings the picked seam's row into sight, dropping any filter that hides it. */
  #follow() {
    if (this.#store.now.seam && this.#pickedRow() < 0) {
      this.#kinds.clear();
      this.#search.value = "";
      this.#list();
    }
    this.#reveal();
  }

  #reveal() {
    const row = this.#pickedRow();
    const scroller = this.#scroller;
    if (row >= 0) {
      const room = scroller.clientHeight - this.#headings[0].offsetHeight - ROW_HEIGHT;
      const top = row * ROW_HEIGHT;
      scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, top - room));
    }
    this.#draw();
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const next = step && this.#rows[this.#pickedRow() + step];
    if (next) {
      event.preventDefault();
      this.#store.set({ seam: next.number, spot: 0 });
    }
  }

  #draw() {
    const { scrollTop, clientHeight } = this.#scroller;
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const end = first + Math.ceil(clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
    const none = html("td", { colspan: this.#columns.length }, "No seam matches.");
    this.#body.replaceChildren(
      spacer(first),
      ...this.#rows.slice(first, end).map((seam) => this.#row(seam)),
      this.#rows.length ? spacer(Math.max(0, this.#rows.length - end)) : html("tr", {}, none),
    );
  }

  /** @param {Seam} seam */
  #row(seam) {
    return html(
      "tr",
      {
        "data-seam": seam.number,
        class: seam.number === this.#store.now.seam ? "picked" : "",
        title: [seam.faces.join(" | "), seam.reason].join("\n").trim(),
        click: () => this.#store.set({ seam: seam.number, spot: 0 }),
      },
      ...this.#columns.map(({ style, cell }) => html("td", { class: style }, ...cell(seam))),
    );
  }
}

/** @param {number} rows how many rows it stands in for */
function spacer(rows) {
  const row = html("tr", { "aria-hidden": "true" });
  row.style.height = `${rows * ROW_HEIGHT}px`;
  return row;
}
