import { Vector3 } from "three";
import { html, svg } from "../dom.js";
import { direction } from "./camera.js";

const AXES = [
  { name: "X", vector: new Vector3(1, 0, 0), view: direction(0, 0) },
  { name: "Y", vector: new Vector3(0, 1, 0), view: direction(90, 0) },
  { name: "Z", vector: new Vector3(0, 0, 1), view: direction(-90, 90) },
];

/** What is drawn over the canvas: each pane's caption, the ring at a picked point, the axes. */
export class Overlay {
  /** @type {{point: Vector3, text: string} | undefined} */
  mark;
  #panes = html("div", { class: "panes" });
  #axes;

  /** @param {(towardsEye: Vector3) => void} lookFrom */
  constructor(lookFrom) {
    this.#axes = AXES.map(({ name, vector, view }) => ({
      vector,
      line: svg("path"),
      label: svg(
        "text",
        { click: () => lookFrom(view) },
        name,
        svg("title", {}, `Look along ${name}`),
      ),
    }));
    const parts = this.#axes.flatMap(({ line, label }) => [line, label]);
    const triad = svg("svg", { class: "triad", viewBox: "-40 -40 80 80" }, ...parts);
    this.element = html("div", { class: "overlay" }, this.#panes, triad);
  }

  /**
   * @param {import("three").OrthographicCamera} lens
   * @param {string[]} captions one for each pane
   */
  draw(lens, captions) {
    this.#panes.replaceChildren(
      ...captions.map((text) =>
        html("div", {}, text !== "" && html("b", {}, text), this.#ring(lens)),
      ),
    );
    for (const { vector, line, label } of this.#axes) {
      const { x, y } = vector.clone().transformDirection(lens.matrixWorldInverse);
      line.setAttribute("d", `M0 0L${22 * x} ${-22 * y}`);
      label.setAttribute("transform", `translate(${31 * x} ${-31 * y})`);
    }
  }

  /** @param {import("three").OrthographicCamera} lens */
  #ring(lens) {
    if (!this.mark) {
      return null;
    }
    const { x, y } = this.mark.point.clone().project(lens);
    const ring = html("div", { class: "ring" }, html("span", {}, this.mark.text));
    ring.style.left = `${50 + 50 * x}%`;
    ring.style.top = `${50 - 50 * y}%`;
    return ring;
  }
}
