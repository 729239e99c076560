const FINEST_SCALE = 1e-4;
const COARSEST_SCALE = 1e10;
const MARGIN_PIXELS = 56;

/** Looks down the Y axis, with X to the right and Z up the screen. `scale` is in units a pixel. */
export class Camera {
  x = 0;
  z = 0;
  scale = 0.05;
  width = 1;
  height = 1;

  toScreen(x, z) {
    return [(x - this.x) / this.scale + this.width / 2, (this.z - z) / this.scale + this.height / 2];
  }

  toWorld(left, top) {
    return [this.x + (left - this.width / 2) * this.scale, this.z - (top - this.height / 2) * this.scale];
  }

  pan(right, down) {
    this.x -= right * this.scale;
    this.z += down * this.scale;
  }

  /** Magnifies by `factor`, keeping what is at this pixel there. */
  zoom(factor, left, top) {
    const [x, z] = this.toWorld(left, top);
    this.#setScale(this.scale / factor);
    const [movedLeft, movedTop] = this.toScreen(x, z);
    this.pan(left - movedLeft, top - movedTop);
  }

  fit({ minX, minZ, maxX, maxZ }) {
    this.x = (minX + maxX) / 2;
    this.z = (minZ + maxZ) / 2;
    const room = (pixels) => Math.max(pixels / 2, pixels - 2 * MARGIN_PIXELS);
    const scale = Math.max((maxX - minX) / room(this.width), (maxZ - minZ) / room(this.height));
    this.#setScale(scale || this.scale);
  }

  #setScale(scale) {
    this.scale = Math.min(COARSEST_SCALE, Math.max(FINEST_SCALE, scale));
  }
}
