/**
 * What the reader has chosen. It is kept in the address, so a link can point at one seam.
 *
 * @typedef {object} Choices
 * @property {string} look shaded, colours, zebra or map
 * @property {string} state before, after or both
 * @property {number} seam the picked seam's number, or 0
 * @property {number} spot the picked place's number, or 0
 * @property {number} lines 1 to draw the seams, 0 not to
 * @property {number} stripes how many zebra stripes go round the horizon
 * @property {number} slant their direction, in degrees
 */

export class Store {
  /** @type {Choices} */
  now;
  /** @type {Choices} */
  #standard;
  /** @type {((changed: Partial<Choices>, source: string) => void)[]} */
  #listeners = [];

  /** @param {string} look the one to open with */
  constructor(look) {
    this.#standard = { look, state: "after", seam: 0, spot: 0, lines: 1, stripes: 80, slant: 45 };
    const given = Object.entries(this.#standard).map(([key, value]) => [
      key,
      typeof value === "string" ? (asked(key) ?? value) : askedNumber(key, value),
    ]);
    this.now = Object.fromEntries(given);
  }

  /**
   * Calls a listener now, with everything, and after each change.
   *
   * @param {(changed: Partial<Choices>, source: string) => void} listener
   */
  watch(listener) {
    this.#listeners.push(listener);
    listener(this.now, "address");
  }

  /**
   * @param {Partial<Choices>} changed
   * @param {string} [source] "model" for a pick in the 3D view, which needs no flight there
   */
  set(changed, source = "") {
    this.now = { ...this.now, ...changed };
    this.#listeners.forEach((listener) => listener(changed, source));
    const standard = new Map(Object.entries(this.#standard));
    const chosen = Object.entries(this.now).filter(([key, value]) => value !== standard.get(key));
    location.replace("#" + (chosen.map(([key, value]) => `${key}=${value}`).join("&") || "view"));
  }
}

/** @param {string} key */
function asked(key) {
  return new URLSearchParams(location.hash.slice(1)).get(key);
}

/**
 * A number from the address.
 *
 * @param {string} key
 * @param {number} otherwise
 */
export function askedNumber(key, otherwise) {
  const value = parseFloat(asked(key) ?? "");
  return Number.isFinite(value) ? value : otherwise;
}
