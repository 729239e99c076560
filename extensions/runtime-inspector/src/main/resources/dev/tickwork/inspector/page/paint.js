// The layers of the map, from the back to the front.
import { trace } from './shapes.js';

const GROUND = '#0e1117';
const GRID_PIXELS = 70;
const MOST_LABELS = 60;
const LONGEST_LABEL = 32;

export function paintGrid(context, camera) {
  const power = 10 ** Math.floor(Math.log10(GRID_PIXELS * camera.scale));
  const step = [1, 2, 5, 10].map((times) => times * power).find((size) => size >= GRID_PIXELS * camera.scale);
  const multiples = (from, pixels) =>
    Array.from({ length: pixels / GRID_PIXELS + 1 }, (unused, index) => (Math.ceil(from / step) + index) * step);
  const [minX, minZ] = camera.toWorld(0, camera.height);
  const rule = (value, axis, box, textLeft, textTop) => {
    context.fillStyle = value === 0 ? '#2b3545' : '#181e28';
    context.fillRect(...box);
    context.fillStyle = '#66738a';
    context.fillText(value === 0 ? `${axis} 0` : String(Number(value.toPrecision(10))), textLeft, textTop);
  };
  for (const x of multiples(minX, camera.width)) {
    const left = Math.round(camera.toScreen(x, 0)[0]);
    rule(x, 'x', [left, 0, 1, camera.height], left + 4, camera.height - 6);
  }
  for (const z of multiples(minZ, camera.height)) {
    const top = Math.round(camera.toScreen(0, z)[1]);
    rule(z, 'z', [0, top, camera.width, 1], 6, top > camera.height - 20 ? -20 : top - 4);
  }
}

/** Turns the server's grid into an image of one pixel a cell. */
export function densityImage({ columns, rows, cells }, colour) {
  const bytes = atob(cells);
  const pixels = new ImageData(columns, rows);
  const channels = Array.from({ length: 256 }, (unused, index) =>
    [1, 3, 5].map((at) => parseInt(colour(index).slice(at, at + 2), 16)));
  for (let cell = 0; cell < columns * rows; cell++) {
    const count = bytes.charCodeAt(2 * cell);
    if (count > 0) {
      pixels.data.set(channels[bytes.charCodeAt(2 * cell + 1)], 4 * cell);
      pixels.data[4 * cell + 3] = 70 + 36 * Math.log2(count);
    }
  }
  const image = new OffscreenCanvas(columns, rows);
  image.getContext('2d').putImageData(pixels, 0, 0);
  return image;
}

export function paintDensity(context, camera, density, image) {
  const cell = density.cellSize / camera.scale;
  context.imageSmoothingEnabled = false;
  context.drawImage(image, ...camera.toScreen(density.left, density.top), image.width * cell, image.height * cell);
}

/** Large shapes go behind small ones, and are filled more faintly so that a floor does not tint the whole map. */
export function paintShapes(context, shapes, colour) {
  for (const shape of shapes.toSorted((first, second) => second.size - first.size)) {
    const path = new Path2D();
    trace(path, shape);
    const fill = shape.isDot ? 0.9 : Math.min(0.35, 0.03 + 3 / shape.size);
    paint(context, path, colour(shape.mark.colour), fill, shape.isDot ? 0 : 0.9);
  }
}

/** Names the shapes while they are few, leaving out a name that would cover another. */
export function paintLabels(context, shapes) {
  if (shapes.length > MOST_LABELS) {
    return;
  }
  const named = new Set();
  const taken = [];
  context.fillStyle = '#909cae';
  for (const shape of shapes) {
    const box = labelBox(context, shape);
    const covers = (other) =>
      Math.abs(other.left - box.left) < (other.width + box.width) / 2 + 4 && Math.abs(other.top - box.top) < 13;
    if (!named.has(shape.mark.id) && !taken.some(covers)) {
      taken.push(box);
      context.fillText(box.text, box.left - box.width / 2, box.top);
    }
    named.add(shape.mark.id);
  }
}

/** Outlines all the shapes of one object, under a name tag. */
export function paintHighlight(context, shapes, colour) {
  if (shapes.length === 0) {
    return;
  }
  const path = new Path2D();
  shapes.forEach((shape) => trace(path, shape.isDot ? { ...shape, radius: shape.radius + 3 } : shape));
  context.lineWidth = 2;
  paint(context, path, colour, 0.08, 1);
  context.lineWidth = 1;
  const [box] = shapes.map((shape) => labelBox(context, shape)).sort((first, second) => first.top - second.top);
  context.beginPath();
  context.roundRect(box.left - box.width / 2 - 6, box.top - 16, box.width + 12, 17, 4);
  context.fill();
  context.fillStyle = GROUND;
  context.fillText(box.text, box.left - box.width / 2, box.top - 4);
}

function labelBox(context, { mark, left, corners, radius }) {
  const text = mark.name.length > LONGEST_LABEL ? `${mark.name.slice(0, LONGEST_LABEL)}…` : mark.name;
  const top = Math.min(...corners.map((corner) => corner[1])) - radius - 6;
  return { text, left, top, width: context.measureText(text).width };
}

export function paint(context, path, colour, fillOpacity, strokeOpacity) {
  context.fillStyle = colour;
  context.strokeStyle = colour;
  context.globalAlpha = fillOpacity;
  context.fill(path);
  if (strokeOpacity > 0) {
    context.globalAlpha = strokeOpacity;
    context.stroke(path);
  }
  context.globalAlpha = 1;
}
