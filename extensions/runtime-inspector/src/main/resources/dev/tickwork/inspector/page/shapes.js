// A mark on the screen: a centre swept both ways along its axes, then grown by its radius.

const DOT_PIXELS = 2.5;
const REACH_PIXELS = 6;

/** A mark in pixels: its corners, which are one point for a circle and two for a capsule, and its radius. */
export function project(mark, camera, dotPixels = DOT_PIXELS) {
  const [left, top] = camera.toScreen(mark.x, mark.z);
  const axes = [];
  for (let index = 0; index < mark.axes.length; index += 2) {
    const [right, down] = [mark.axes[index] / camera.scale, -mark.axes[index + 1] / camera.scale];
    const sign = down < 0 || (down === 0 && right < 0) ? -1 : 1;
    axes.push([sign * right, sign * down + 0]);
  }
  const radius = mark.radius / camera.scale;
  const size = radius + axes.reduce((sum, axis) => sum + Math.hypot(...axis), 0);
  if (size < dotPixels) {
    return { mark, left, top, corners: [[left, top]], radius: dotPixels, size: dotPixels, isDot: true };
  }
  return { mark, left, top, corners: corners(left, top, axes), radius, size, isDot: false };
}

/** Walking the axes in order of angle, first forwards and then backwards, goes once around the outline. */
function corners(left, top, axes) {
  axes.sort((first, second) => Math.atan2(first[1], first[0]) - Math.atan2(second[1], second[0]));
  let corner = axes.reduce(([x, y], [right, down]) => [x - right, y - down], [left, top]);
  if (axes.length === 0) {
    return [corner];
  }
  return [2, -2].flatMap((times) =>
    axes.map(([right, down]) => (corner = [corner[0] + times * right, corner[1] + times * down])));
}

export function trace(path, { corners: points, radius }) {
  if (radius === 0) {
    path.moveTo(...points[0]);
    points.forEach((point) => path.lineTo(...point));
  } else {
    const [from, to = from] = points;
    const across = Math.atan2(to[1] - from[1], to[0] - from[0]) + Math.PI / 2;
    path.moveTo(from[0] + radius * Math.cos(across), from[1] + radius * Math.sin(across));
    path.arc(...from, radius, across, across + Math.PI);
    path.arc(...to, radius, across + Math.PI, across + 2 * Math.PI);
  }
  path.closePath();
}

/** The smallest shape under the pointer, so that a floor never hides what stands on it; else the nearest small one. */
export function pick(shapes, context, left, top) {
  const distance = (shape) => Math.hypot(shape.left - left, shape.top - top);
  const isHit = (shape) => {
    if (distance(shape) <= REACH_PIXELS) {
      return true;
    }
    const path = new Path2D();
    trace(path, shape);
    return context.isPointInPath(path, left * devicePixelRatio, top * devicePixelRatio);
  };
  return shapes
    .filter((shape) => distance(shape) <= shape.size + REACH_PIXELS)
    .sort((first, second) => first.size - second.size || distance(first) - distance(second))
    .find(isHit);
}
