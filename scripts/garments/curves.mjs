// Plane geometry for drafting. A point is [x, y]; an edge is two points (a line) or 3n + 1 (a chain of cubic curves).

export const mix = (from, to, share) => from.map((value, axis) => value + (to[axis] - value) * share);
export const distance = ([x1, y1], [x2, y2]) => Math.hypot(x2 - x1, y2 - y1);
export const round = (value) => Math.round(value * 10) / 10;
export const shifted = (points, [right, down]) => points.map(([x, y]) => [x + right, y + down]);

/** The same edge on the other side of x = 0, running so that an outline stays clockwise. */
export const mirrored = (points) => points.map(([x, y]) => [-x, y]).reverse();

const STEPS_A_CURVE = 24;

/** An edge as a line of many short steps. */
export function flatten(edge) {
  if (edge.length === 2) return edge;
  const points = [edge[0]];
  for (let start = 0; start + 3 < edge.length; start += 3) {
    for (let step = 1; step <= STEPS_A_CURVE; step++) {
      let hull = edge.slice(start, start + 4);
      while (hull.length > 1) hull = hull.slice(1).map((point, index) => mix(hull[index], point, step / STEPS_A_CURVE));
      points.push(hull[0]);
    }
  }
  return points;
}

/** The point at a share of a line's length. */
export function along(line, share) {
  const lengths = line.slice(1).map((point, index) => distance(line[index], point));
  let left = share * lengths.reduce((sum, length) => sum + length);
  for (const [index, length] of lengths.entries()) {
    if (left <= length) return mix(line[index], line[index + 1], left / length);
    left -= length;
  }
  return line.at(-1);
}

/** The unit vector that points out of a clockwise outline which runs from one point to the other. */
export function outward(from, to) {
  const length = distance(from, to);
  return [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
}

export const polygonOf = (edges) => Object.values(edges).flatMap((edge) => flatten(edge).slice(0, -1));

/** A clockwise polygon grown by a margin, with pointed corners. */
export function grown(polygon, margin) {
  return polygon.map((point, index) => {
    const before = outward(polygon.at(index - 1), point);
    const after = outward(point, polygon[(index + 1) % polygon.length]);
    const reach = margin / (1 + before[0] * after[0] + before[1] * after[1]);
    return point.map((value, axis) => value + (before[axis] + after[axis]) * reach);
  });
}

export function boundsOf(points) {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

const listed = (points) => points.map((point) => point.map(round).join(',')).join(' ');

export const linePath = (points) => `M${listed(points)}`;

export function outlinePath(edges) {
  const parts = edges.map((edge) => `${edge.length === 2 ? 'L' : 'C'}${listed(edge.slice(1))}`);
  return `M${listed([edges[0][0]])} ${parts.join(' ')} Z`;
}
