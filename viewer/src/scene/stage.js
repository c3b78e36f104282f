import { MathUtils, Vector2, Vector3, WebGLRenderer } from "three";
import { figure, partName, seamName } from "../format.js";
import { askedNumber } from "../store.js";
import { Camera, direction } from "./camera.js";
import { LOOKS, Materials } from "./materials.js";
import { Overlay } from "./overlay.js";
import { pick, vantage } from "./picking.js";
import { Scenery } from "./scenery.js";
import { firstView, survey } from "./survey.js";

const BACKGROUND = 0xf3f5f8;

/** White stripes would run into the usual one. */
const ZEBRA_BACKGROUND = 0xc3cfdc;

/** Stripes are thinned out where the normal typically turns faster than this, in radians a pixel. */
const FASTEST_TURN = 0.004;

/** A pointer that travels further than this, in pixels, is orbiting and not clicking. */
const CLICK_TRAVEL = 4;

/** The 3D view. It draws only when something has changed. */
export class Stage {
  overlay = new Overlay((towardsEye) => this.#camera.fly(this.#camera.framing(towardsEye)));
  #materials = new Materials();
  #canvas;
  #report;
  #store;
  #renderer;
  #states;
  #camera;
  #survey;
  #frame = 0;
  /** The index of the instance that was last clicked. */
  #clicked = -1;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {WebGL2RenderingContext} context
   * @param {import("../data.js").Report} report
   * @param {import("../data.js").Meshes} meshes
   * @param {import("../store.js").Store} store
   */
  constructor(canvas, context, report, meshes, store) {
    this.#canvas = canvas;
    this.#report = report;
    this.#store = store;
    this.#renderer = new WebGLRenderer({ canvas, context });

    this.#renderer.setScissorTest(true);
    this.#states = report.states.map((_, i) => new Scenery(report, meshes, i, this.#materials));
    this.#survey = survey(this.#states[this.#states.length - 1]);
    const outline = this.#states.flatMap((scenery) => scenery.outline());
    this.#camera = new Camera(canvas, outline, () => this.#redraw());
  }

  /** Takes up the view that the address asks for, once the canvas has its size. */
  start() {
    this.#resize();
    const first = firstView(this.#camera.extent, this.#survey.bulge);
    const azimuth = askedNumber("azimuth", first.azimuth);
    const elevation = askedNumber("elevation", first.elevation);
    this.#camera.jump(this.#camera.framing(direction(azimuth, elevation)));
    this.#store.watch((changed, source) => this.#follow(changed, source));
    const zoom = askedNumber("zoom", 0);
    if (zoom > 0) {
      const pose = this.#camera.pose();
      this.#camera.jump({ ...pose, height: pose.height / zoom });
    }
    this.#draw();

    new ResizeObserver(() => this.#resize()).observe(this.#canvas);
    this.#canvas.addEventListener("webglcontextrestored", () => this.#follow({}, ""));
    const pressed = new Vector2();
    this.#canvas.addEventListener("pointerdown", (event) => pressed.set(event.x, event.y));
    this.#canvas.addEventListener("click", (event) => {
      if (pressed.distanceTo(new Vector2(event.x, event.y)) < CLICK_TRAVEL) {
        this.#click(event);
      }
    });
  }

  fit() {
    this.#camera.cutAt(Infinity);
    this.#camera.fly(this.#camera.framing(this.#camera.pose().towardsEye));
  }

  #shown() {
    const { state } = this.#store.now;
    return state === "both"
      ? this.#states
      : this.#states.slice(...(state === "before" ? [0, 1] : [-1]));
  }

  /**
   * @param {Partial<import("../store.js").Choices>} changed
   * @param {string} source
   */
  #follow(changed, source) {
    const { look, lines, slant, seam } = this.#store.now;
    const { settings } = this.#materials;
    const reading = look === "zebra" || look === "map";
    settings.look.value = Math.max(0, LOOKS.indexOf(look));
    this.#renderer.setClearColor(look === "zebra" ? ZEBRA_BACKGROUND : BACKGROUND);

    settings.slant.value = MathUtils.degToRad(slant);
    // A bold line would cover the very jump that the stripes are there to show.
    settings.thinning.value = Number(reading);
    this.#materials.lines.visible = lines > 0;
    this.#materials.hiddenLines.visible = lines > 0 && !reading;
    this.#materials.pickedLines.visible = !reading;
    if ("state" in changed) {
      this.#resize();
    }
    if ("seam" in changed || "spot" in changed) {
      const index = this.#report.seams.findIndex(({ number }) => number === seam);
      this.#states.forEach((scenery) => scenery.highlight(index));
      this.#visit(this.#report.seams[index], source);
    }
    this.#redraw();
  }

  /**
   * Marks the picked seam's worst point, or the picked place, and goes there.
   *
   * @param {import("../data.js").Seam | undefined} seam
   * @param {string} source
   */
  #visit(seam, source) {
    const spot = this.#report.spots[this.#store.now.spot - 1];
    const place = seam ? (seam.before ?? seam.after).worst : spot?.place;
    const [scenery] = this.#states.slice(-1);
    const camera = this.#camera;
    this.overlay.mark = undefined;
    if (!place) {
      camera.cutAt(Infinity);
      return;
    }
    const { part } = seam ?? spot;
    const item = [scenery.items[this.#clicked], ...scenery.items].find(
      (each) => each?.shape.part === part,
    );
    const target = new Vector3().fromArray(place);
    if (item) {
      target.applyMatrix4(item.matrix);
    }
    this.overlay.mark = { point: target, text: seam ? seamName(seam) : spot.title };
    if (source !== "model") {
      const wanted = seam
        ? 2 * seam.length * (item?.matrix.getMaxScaleOnAxis() ?? 1)
        : camera.size / 4;
      const height = MathUtils.clamp(wanted, camera.size / 200, camera.size / 2);
      const { towardsEye, clear } = vantage(
        scenery,
        target,
        camera.pose().towardsEye,
        height / 100,
      );
      camera.cutAt(0.9 * clear);
      camera[source === "address" ? "jump" : "fly"]({ target, towardsEye, height });
    }
  }

  /** @param {MouseEvent} event */
  #click({ offsetX, offsetY }) {
    const viewport = this.#materials.settings.viewport.value;
    const scenery = this.#shown()[Math.floor(offsetX / viewport.x)] ?? this.#shown()[0];
    const click = new Vector2(
      (2 * (offsetX % viewport.x)) / viewport.x - 1,
      1 - (2 * offsetY) / viewport.y,
    );
    const { seam, face } = pick(scenery, this.#camera.lens, click, viewport);
    const { seams, field } = this.#report;
    this.#clicked = seam ? scenery.items.indexOf(seam.item) : -1;
    if (seam || !face) {
      this.#store.set({ seam: seam ? seams[seam.seam].number : 0, spot: 0 }, "model");
      return;
    }
    const words = [
      partName(this.#report, face.part),
      face.label,
      field && face.value >= 0
        ? `${field.name} ${figure(face.value * field.top)} ${field.unit}`
        : "",
    ];
    this.overlay.mark = { point: face.point, text: words.filter(Boolean).join(" · ") };
    this.#redraw();
  }

  #resize() {
    const { clientWidth, clientHeight } = this.#canvas;
    const viewport = this.#materials.settings.viewport.value;
    const next = new Vector2(clientWidth / this.#shown().length || 1, clientHeight || 1);
    if (!next.equals(viewport)) {
      viewport.copy(next);
      this.#renderer.setDrawingBufferSize(clientWidth, clientHeight, Math.min(devicePixelRatio, 2));
      this.#camera.setAspect(viewport.x / viewport.y);
      this.#redraw();
    }
  }

  #redraw() {
    this.#frame ||= requestAnimationFrame(() => this.#draw());
  }

  #draw() {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const { x: width, y: height } = this.#materials.settings.viewport.value;
    const { lens } = this.#camera;
    const shown = this.#shown();
    // In halves, so that the pattern holds still while the view zooms a little.
    const turn = this.#survey.curvature / (lens.zoom * height);
    const halvings = MathUtils.clamp(Math.ceil(Math.log2(turn / FASTEST_TURN)), 0, 2);
    this.#materials.settings.stripes.value = this.#store.now.stripes / 2 ** halvings;
    shown.forEach(({ scene }, pane) => {
      this.#renderer.setViewport(pane * width, 0, width, height);
      this.#renderer.setScissor(pane * width, 0, width, height);
      this.#renderer.render(scene, lens);
    });
    const cut = lens.near > 0 ? "Cut open; Fit closes it" : "";
    const captions = shown.map(({ label }) => [this.#states.length > 1 ? label : "", cut]);
    this.overlay.draw(
      lens,
      captions.map((words) => words.filter(Boolean).join(" · ")),
    );
  }
}
