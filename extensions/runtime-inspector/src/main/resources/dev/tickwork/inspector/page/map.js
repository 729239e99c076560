import { Camera } from './camera.js';
import { button, clearedContext, element, grouped, onKey, setText, toggle } from './dom.js';
import { densityImage, paintDensity, paintGrid, paintHighlight, paintLabels, paintShapes } from './paint.js';
import { paintRegionNames, paintRegions } from './regions.js';
import { poll } from './server.js';
import { pick, project } from './shapes.js';

const INTERVAL_MILLIS = 33;
const DRAG_PIXELS = 4;
const ZOOM_PER_WHEEL_PIXEL = 0.002;
const ZOOM_PER_CLICK = 3;

/** The view from above: drag to pan, scroll to zoom, click to select. */
export class MapView {
  #canvas = element('canvas');
  #count = element('span', 'readout count');
  #place = element('span', 'readout');
  #followButton = button('follow apart', 'Keep the selection in the middle (F)', () => this.follow(!this.#following), 'Follow');
  #camera = new Camera();
  #hidden = new Set();
  #picture = { marks: [], regions: [] };
  #image = null;
  #shapes = [];
  #pointer = null;
  #press = null;
  #following = false;
  #placed = false;
  #drawPending = false;
  #selection;
  #page;
  #refresh;

  constructor(panel, selection, page) {
    this.#selection = selection;
    this.#page = page;
    const fitButton = button('', 'Show everything (A)', () => this.#fit(), 'Fit all');
    const layers = page.layers.map((layer, index) => this.#layerButton(layer, page.colour(index)));
    panel.append(
      this.#canvas,
      element('div', 'bar top', ...layers, this.#followButton, fitButton),
      element('div', 'bar bottom', this.#place, this.#count));
    this.#refresh = poll('map', INTERVAL_MILLIS, () => this.#question(), (picture) => this.#show(picture));
    new ResizeObserver(() => {
      Object.assign(this.#camera, { width: Math.max(1, panel.clientWidth), height: Math.max(1, panel.clientHeight) });
      this.#moved();
    }).observe(panel);
    this.#listen();
    selection.onChange(() => this.#moved());
    onKey('f', () => this.follow(!this.#following));
    onKey('a', () => this.#fit());
  }

  follow(following) {
    this.#following = following;
    this.#followButton.ariaPressed = following;
    this.#moved();
  }

  #layerButton({ key, name, hint }, colour) {
    const made = button('layer', hint, () => {
      toggle(this.#hidden, key);
      made.ariaPressed = !this.#hidden.has(key);
      this.#refresh();
    }, element('span', 'swatch'), name);
    made.ariaPressed = true;
    made.style.setProperty('--colour', colour);
    return made;
  }

  #listen() {
    const canvas = this.#canvas;
    canvas.onpointerdown = (event) => {
      this.#pointer = [event.offsetX, event.offsetY];
      this.#press = event.button === 0 ? { at: this.#pointer, dragging: false } : null;
      canvas.setPointerCapture(event.pointerId);
    };
    canvas.onpointermove = (event) => this.#point(event.offsetX, event.offsetY);
    canvas.onpointerup = () => {
      if (this.#press && !this.#press.dragging) {
        this.#click();
      }
      this.#press = null;
    };
    canvas.onpointerleave = () => {
      this.#pointer = null;
      this.#press = null;
      this.#redraw();
    };
    canvas.addEventListener('wheel', (event) => {
      event.preventDefault();
      this.#placed = true;
      this.#camera.zoom(Math.exp(-event.deltaY * ZOOM_PER_WHEEL_PIXEL), event.offsetX, event.offsetY);
      this.#moved();
    }, { passive: false });
  }

  #point(left, top) {
    const press = this.#press;
    if (press && (press.dragging || Math.hypot(left - press.at[0], top - press.at[1]) > DRAG_PIXELS)) {
      this.#camera.pan(left - press.at[0], top - press.at[1]);
      this.#press = { at: [left, top], dragging: true };
      this.#placed = true;
      this.follow(false);
    }
    this.#pointer = [left, top];
    this.#redraw();
  }

  /** A crowd has no single members to select, so a click on it goes closer. */
  #click() {
    const shape = this.#pointed();
    if (this.#image && !shape) {
      this.#camera.zoom(ZOOM_PER_CLICK, ...this.#pointer);
      this.#moved();
    } else {
      this.#selection.set(shape?.mark.id ?? '');
    }
  }

  #pointed() {
    return this.#pointer && pick(this.#shapes, this.#canvas.getContext('2d'), ...this.#pointer);
  }

  #fit() {
    if (this.#picture.extent) {
      this.#camera.fit(this.#picture.extent);
      this.#placed = true;
      this.follow(false);
    }
  }

  #question() {
    const { x, z, scale, width, height } = this.#camera;
    const hide = [...this.#hidden].join();
    return { x, z, scale, width, height, hide, selected: this.#selection.id, ...this.#page.choices?.() };
  }

  #show(picture) {
    this.#picture = picture;
    this.#image = picture.density && densityImage(picture.density, this.#page.colour);
    const crowd = picture.density ? ', shown as density' : '';
    setText(this.#count, `${grouped(picture.inView)} of ${grouped(picture.total)} in view${crowd}`);
    if (!this.#placed && this.#camera.width > 1) {
      this.#fit();
    }
    this.#redraw();
  }

  #moved() {
    this.#redraw();
    this.#refresh();
  }

  #redraw() {
    if (!this.#drawPending) {
      this.#drawPending = true;
      requestAnimationFrame(() => {
        this.#drawPending = false;
        this.#draw();
      });
    }
  }

  #draw() {
    const camera = this.#camera;
    const { marks, regions, density } = this.#picture;
    const { colour, dotPixels } = this.#page;
    const followed = this.#following && marks.find((mark) => mark.id === this.#selection.id);
    if (followed) {
      Object.assign(camera, { x: followed.x, z: followed.z });
    }
    this.#shapes = marks.map((mark) => project(mark, camera, dotPixels));
    const context = clearedContext(this.#canvas);
    paintGrid(context, camera);
    paintRegions(context, camera, regions, colour);
    paintShapes(context, this.#shapes, colour);
    if (density) {
      paintDensity(context, camera, density, this.#image);
    }
    paintRegionNames(context, camera, regions, colour);
    const pointed = this.#pointed()?.mark.id;
    const shapesOf = (id) => this.#shapes.filter((shape) => shape.mark.id === id);
    paintLabels(context, this.#shapes.filter(({ mark }) => mark.id !== pointed && mark.id !== this.#selection.id));
    paintHighlight(context, shapesOf(pointed), '#aab6c8');
    paintHighlight(context, shapesOf(this.#selection.id), '#ffffff');
    this.#canvas.classList.toggle('pointing', Boolean(pointed));
    const [x, z] = this.#pointer ? camera.toWorld(...this.#pointer) : [];
    setText(this.#place, this.#pointer ? `x ${x.toFixed(2)}, z ${z.toFixed(2)}` : '');
  }
}
