// The regions of a load balancer, each in the colour of the worker that serves it.
import { paint } from './paint.js';
import { trace } from './shapes.js';

const NAME_HEIGHT = 18;
const NAME_MARGIN = 44;

function cornersOf(region, camera) {
  return Array.from({ length: region.corners.length / 2 }, (unused, index) =>
    camera.toScreen(region.corners[2 * index], region.corners[2 * index + 1]));
}

function pathOf(corners) {
  const path = new Path2D();
  trace(path, { corners, radius: 0 });
  return path;
}

export function paintRegions(context, camera, regions, colour) {
  for (const region of regions) {
    paint(context, pathOf(cornersOf(region, camera)), colour(region.colour), 0.07, 0.5);
  }
}

/** Puts each name as high in the visible part of its region as it fits. */
export function paintRegionNames(context, camera, regions, colour) {
  for (const region of regions) {
    const corners = cornersOf(region, camera);
    const span = (axis, least, most) => {
      const values = corners.map((corner) => corner[axis]);
      return [Math.max(least, Math.min(...values)), Math.min(most, Math.max(...values))];
    };
    const [left, right] = span(0, 0, camera.width);
    const [highest, lowest] = span(1, NAME_MARGIN, camera.height);
    const width = context.measureText(region.name).width + 12;
    if (right - left < width) {
      continue;
    }
    const start = (left + right - width) / 2;
    const path = pathOf(corners);
    const fits = (top) =>
      [start, start + width].every((x) => context.isPointInPath(path, x * devicePixelRatio, top * devicePixelRatio));
    let top = highest + 6;
    while (top + NAME_HEIGHT < lowest && !fits(top)) {
      top += NAME_HEIGHT / 2;
    }
    if (top + NAME_HEIGHT < lowest) {
      const tag = new Path2D();
      tag.roundRect(start, top, width, NAME_HEIGHT, 4);
      paint(context, tag, '#0e1117', 0.85, 0);
      context.fillStyle = colour(region.colour);
      context.fillText(region.name, start + 6, top + 13);
    }
  }
}
