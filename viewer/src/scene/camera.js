import { Box3, MathUtils, OrthographicCamera, Spherical, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

/**
 * @typedef {object} Pose
 * @property {Vector3} target
 * @property {Vector3} towardsEye a unit vector
 * @property {number} height of the view, in millimetres
 * @property {boolean} [whole] whether it frames the model, and is to go on doing so when resized
 */

const FLIGHT_MILLISECONDS = 450;
const MARGIN = 1.12;
const UP = new Vector3(0, 0, 1);

/** A parallel view that orbits about the z axis, as in a CAD system. */
export class Camera {
  lens = new OrthographicCamera();
  #controls;
  #outline;
  #changed;
  #flight = 0;
  #whole = false;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Vector3[]} outline points spread over the model
   * @param {() => void} changed
   */
  constructor(canvas, outline, changed) {
    this.#outline = outline.length > 0 ? outline : [new Vector3()];
    this.#changed = changed;
    this.extent = new Box3().setFromPoints(this.#outline).getSize(new Vector3());
    this.size = this.extent.length() || 1;
    /** How far the eye stands from its target. */
    this.distance = 2 * this.size;
    this.lens.up.copy(UP);
    this.lens.far = 2 * this.distance;
    this.#controls = new OrbitControls(this.lens, canvas);
    this.#controls.zoomToCursor = true;
    this.#controls.zoomSpeed = 2;
    this.#controls.addEventListener("change", changed);
    this.#controls.addEventListener("start", () => {
      cancelAnimationFrame(this.#flight);
      this.#whole = false;
    });
    this.cutAt(Infinity);
  }

  /** @param {number} aspect width over height */
  setAspect(aspect) {
    Object.assign(this.lens, { left: -aspect / 2, right: aspect / 2, top: 0.5, bottom: -0.5 });
    this.lens.updateProjectionMatrix();
    if (this.#whole) {
      this.jump(this.framing(this.pose().towardsEye));
    }
  }

  /** @param {number} depth whatever lies further than this in front of the target is cut away */
  cutAt(depth) {
    this.lens.near = Math.max(0, this.distance - depth);
    this.lens.updateProjectionMatrix();
    this.#changed();
  }

  /** @returns {Pose} */
  pose() {
    const target = this.#controls.target.clone();
    const towardsEye = this.lens.position.clone().sub(target).normalize();
    return { target, towardsEye, height: 1 / this.lens.zoom };
  }

  /**
   * The pose that shows the whole model from one side.
   *
   * @param {Vector3} towardsEye
   * @returns {Pose}
   */
  framing(towardsEye) {
    const right = UP.clone().cross(towardsEye).normalize();
    const axes = [right, towardsEye.clone().cross(right), towardsEye];
    const box = new Box3();
    const seen = new Vector3();
    for (const point of this.#outline) {
      box.expandByPoint(seen.set(point.dot(axes[0]), point.dot(axes[1]), point.dot(axes[2])));
    }
    const [centre, size] = [box.getCenter(new Vector3()), box.getSize(new Vector3())];
    const target = new Vector3();
    axes.forEach((axis, i) => target.addScaledVector(axis, centre.getComponent(i)));
    const height = MARGIN * Math.max(size.y, size.x / (2 * this.lens.right)) || 1;
    return { target, towardsEye, height, whole: true };
  }

  /** @param {Pose} pose */
  jump({ target, towardsEye, height, whole = false }) {
    this.#whole = whole;
    this.#controls.target.copy(target);
    this.lens.position.copy(target).addScaledVector(towardsEye, this.distance);
    this.lens.zoom = 1 / height;
    this.lens.updateProjectionMatrix();
    this.#controls.update();
    this.#changed();
  }

  /** @param {Pose} to */
  fly(to) {
    cancelAnimationFrame(this.#flight);
    const from = this.pose();
    const [a, b] = [anglesOf(from.towardsEye), anglesOf(to.towardsEye)];
    const turn = MathUtils.euclideanModulo(b.azimuth - a.azimuth + 180, 360) - 180;
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const began = performance.now();
    const step = () => {
      const t = still ? 1 : MathUtils.smoothstep(performance.now() - began, 0, FLIGHT_MILLISECONDS);
      this.jump({
        target: from.target.clone().lerp(to.target, t),
        towardsEye: direction(a.azimuth + t * turn, MathUtils.lerp(a.elevation, b.elevation, t)),
        height: from.height * (to.height / from.height) ** t,
        whole: to.whole,
      });
      this.#flight = t < 1 ? requestAnimationFrame(step) : 0;
    };
    step();
  }
}

/** Straight above, there is no telling which way is up. */
const STEEPEST = 89.99;

/**
 * @param {number} azimuth in degrees from the x axis
 * @param {number} elevation in degrees above the xy plane
 */
export function direction(azimuth, elevation) {
  const polar = MathUtils.degToRad(90 - MathUtils.clamp(elevation, -STEEPEST, STEEPEST));
  const { x, y, z } = new Vector3().setFromSphericalCoords(1, polar, MathUtils.degToRad(azimuth));
  return new Vector3(z, x, y);
}

/** @param {Vector3} vector */
function anglesOf({ x, y, z }) {
  const { phi, theta } = new Spherical().setFromCartesianCoords(y, z, x);
  return { azimuth: MathUtils.radToDeg(theta), elevation: 90 - MathUtils.radToDeg(phi) };
}
