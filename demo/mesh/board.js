// Draws the photo and the meshes, and turns dragging and arrow keys into moves.
import { meshPoint } from '../bobbin/index.js';

const SVG = 'http://www.w3.org/2000/svg';
const OUTLINE_STEPS = 240;
const LINE_STEPS = 32;
/** Room around the photo, since a mesh often reaches past it. */
const MARGIN = 0.1;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const [board, picture, others, grid, outline, points] = ['board', 'picture', 'others', 'grid', 'outline', 'points'].map(
  (id) => document.getElementById(id),
);

export const shares = (count) => Array.from({ length: count }, (_, step) => step / (count - 1));

/** A panel's outline, as shares of its bounding box. */
export function trace({ outline: pathData, box }) {
  const path = document.createElementNS(SVG, 'path');
  path.setAttribute('d', pathData);
  const length = path.getTotalLength();
  return shares(OUTLINE_STEPS)
    .map((share) => path.getPointAtLength(share * length))
    .map(({ x, y }) => [(x - box.x) / box.width, (y - box.y) / box.height]);
}

const warped = (mesh, line) => `M${line.map(([u, v]) => meshPoint(mesh, u, v)).join(' ')}`;

function gridPath(mesh) {
  const across = shares(mesh.length).map((v) => shares(LINE_STEPS).map((u) => [u, v]));
  const down = shares(mesh[0].length).map((u) => shares(LINE_STEPS).map((v) => [u, v]));
  return [...across, ...down].map((line) => warped(mesh, line)).join('');
}

export function showPicture(url, { width, height }) {
  const margin = Math.max(width, height) * MARGIN;
  board.setAttribute('viewBox', [-margin, -margin, width + 2 * margin, height + 2 * margin].join(' '));
  board.style.setProperty('--point-size', `${margin / 18}px`);
  for (const [name, value] of Object.entries({ href: url, width, height })) picture.setAttribute(name, value);
}

/** `current`, if there is one, and each of `rest` has a `mesh` and a traced `shape`. */
export function showMeshes(current, rest) {
  others.setAttribute('d', rest.map(({ mesh, shape }) => warped(mesh, shape)).join(''));
  outline.setAttribute('d', current ? warped(current.mesh, current.shape) : '');
  grid.setAttribute('d', current ? gridPath(current.mesh) : '');
  const places = current?.mesh.flatMap((row, y) => row.map((point, x) => ({ point, x, y }))) ?? [];
  while (points.children.length > places.length) points.lastChild.remove();
  for (const [index, { point, x, y }] of places.entries()) {
    const circle = points.children[index] ?? points.appendChild(document.createElementNS(SVG, 'circle'));
    const label = `Row ${y + 1}, point ${x + 1}: ${point.map(Math.round).join(', ')}`;
    const attributes = { cx: point[0], cy: point[1], tabindex: 0, role: 'button', 'aria-label': label };
    for (const [name, value] of Object.entries(attributes)) circle.setAttribute(name, value);
  }
}

/** `start()` comes before each gesture. `move(right, down, index)` has no index when the whole mesh moves. */
export function listen({ start, move }) {
  const indexOf = (target) => (target.parentNode === points ? [...points.children].indexOf(target) : undefined);
  const placeOf = ({ clientX, clientY }) =>
    new DOMPoint(clientX, clientY).matrixTransform(board.getScreenCTM().inverse());
  let last;

  board.addEventListener('pointerdown', (event) => {
    if (event.target !== outline && indexOf(event.target) === undefined) return;
    event.target.setPointerCapture(event.pointerId);
    last = placeOf(event);
    start();
  });
  board.addEventListener('pointermove', (event) => {
    if (!last) return;
    const place = placeOf(event);
    move(place.x - last.x, place.y - last.y, indexOf(event.target));
    last = place;
  });
  board.addEventListener('lostpointercapture', () => (last = undefined));
  points.addEventListener('keydown', (event) => {
    const step = ARROWS[event.key]?.map((way) => way * (event.shiftKey ? 10 : 1));
    if (!step) return;
    event.preventDefault();
    if (!event.repeat) start();
    move(...step, indexOf(event.target));
  });
}
