import { loadMeshes, loadReport } from "./data.js";
import { html } from "./dom.js";
import { sidePanel } from "./panel/side.js";
import { legend } from "./scene/legend.js";
import { Stage } from "./scene/stage.js";
import { toolbar } from "./scene/toolbar.js";
import { Store } from "./store.js";

/** @param {HTMLElement} main */
async function start(main) {
  const report = await loadReport();
  // A repair opens on its seams; a comparison or a plate, on its colour map.
  const repair = report.seams.some((seam) => seam.before);
  const store = new Store(report.field && !repair ? "map" : "shaded");
  const view = html("section", { class: "view", "aria-label": "The model" });
  main.replaceChildren(view);
  if (report.seams.length + report.spots.length > 0) {
    main.append(sidePanel(report, store));
  }
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      store.set({ seam: 0, spot: 0 });
    }
  });

  const canvas = html("canvas", { role: "img", "aria-label": "The model in 3D" });
  const context = canvas.getContext("webgl2", { antialias: true, preserveDrawingBuffer: true });
  if (!context) {
    main.classList.add("flat");
    view.append(html("p", { class: "notice" }, "The 3D view needs WebGL 2, which is off here."));
    return;
  }
  const frame = html("div", { class: "frame" }, canvas);
  view.append(frame);
  const stage = new Stage(canvas, context, report, await loadMeshes(), store);
  view.prepend(toolbar(report, store, () => stage.fit()));
  view.append(legend(report, store));
  frame.append(stage.overlay.element);
  stage.start();
}

const main = document.querySelector("main");
if (main) {
  start(main).then(
    () => (main.dataset.ready = "true"),
    (error) => {
      main.replaceChildren(html("p", { class: "notice" }, `This page cannot be shown: ${error}`));
      throw error;
    },
  );
}
