// Vectors are arrays of three numbers. A frame is {origin, x, y, z}: a rigid placement, perhaps scaled or mirrored.

const plus = (a, b, factor = 1) => [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
const minus = (a, b) => plus(a, b, -1);
const times = (a, factor) => [a[0] * factor, a[1] * factor, a[2] * factor];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
const distanceBetween = (a, b) => Math.hypot(...minus(a, b));
const unitVector = (a) => times(a, 1 / Math.hypot(...a));
const degreesBetween = (a, b) => (Math.atan2(Math.hypot(...cross(a, b)), dot(a, b)) * 180) / Math.PI;

/** About 0.006°, as in the callouts. */
const PARALLEL_SINE = 1e-4;
const isParallel = (a, b) => Math.hypot(...cross(a, b)) < PARALLEL_SINE;

const WORLD = { origin: [0, 0, 0], x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

const placeVector = (frame, v) => plus(plus(times(frame.x, v[0]), frame.y, v[1]), frame.z, v[2]);
const placePoint = (frame, p) => plus(frame.origin, placeVector(frame, p));
const localVector = (frame, v) => [frame.x, frame.y, frame.z].map((axis) => dot(axis, v) / dot(axis, axis));
const localPoint = (frame, p) => localVector(frame, minus(p, frame.origin));

const emptyBox = () => ({ min: [Infinity, Infinity, Infinity], max: [-Infinity, -Infinity, -Infinity] });
const boxCenter = (box) => times(plus(box.min, box.max), 0.5);
const boxDiagonal = (box) => Math.hypot(...minus(box.max, box.min));

function include(box, point) {
  for (let i = 0; i < 3; i++) {
    box.min[i] = Math.min(box.min[i], point[i]);
    box.max[i] = Math.max(box.max[i], point[i]);
  }
  return box;
}

const boxAround = (points) => points.reduce(include, emptyBox());

/** Bit k of a corner's index says whether it is at the high end of axis k. */
const boxCorners = (box) =>
  Array.from({ length: 8 }, (_, corner) => [0, 1, 2].map((k) => (corner & (1 << k) ? box.max : box.min)[k]));
