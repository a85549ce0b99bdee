// Flat drawing over the 3D view: the axes, the way a tool comes in, a measurement, and the outline of the stock.

const AXIS_COLORS = { X: "#c2413b", Y: "#2f8a4c", Z: "#2c66c9" };
const ARROW_PIXELS = 64;

function drawOverlay(context, camera, scene, subject) {
  if (scene.isEmpty) return;
  if (subject?.is === "stock" || (subject?.is === "setup" && subject.direction))
    drawStock(context, camera, state.body.plan.stock);
  if (subject?.is === "measurement") drawMeasurement(context, camera, subject);
  const direction = subject?.direction;
  if (direction) drawApproach(context, camera, direction, entryPoint(subject, direction, scene));
  drawAxes(context, camera);
}

/** A feature is entered at its opening; anything else in the middle of its side that faces the tool. */
function entryPoint(subject, direction, scene) {
  if (subject.position) return subject.position;
  const own = subject.is === "setup" ? [] : scene.cornersOf(subject.faces);
  const corners = own.length ? own : scene.corners;
  const center = boxCenter(boxAround(corners));
  return plus(
    center,
    direction,
    corners.reduce((least, p) => Math.min(least, dot(minus(p, center), direction)), 0),
  );
}

function drawApproach(context, camera, direction, point) {
  const [x, y] = camera.toScreen(point);
  const [right, up] = localVector(camera.frame, direction);
  const tail = [x - right * ARROW_PIXELS, y + up * ARROW_PIXELS];
  drawArrow(context, tail, [x, y], "#fff", 5);
  drawArrow(context, tail, [x, y], cssColor(ACCENT_COLOR), 2.5);
}

function drawArrow(context, [x0, y0], [x1, y1], color, width) {
  const angle = Math.atan2(y1 - y0, x1 - x0);
  const head = Math.min(10, Math.hypot(x1 - x0, y1 - y0) / 4);
  Object.assign(context, { strokeStyle: color, lineWidth: width, lineCap: "round" });
  context.beginPath();
  for (const side of [-0.45, 0.45]) {
    context.moveTo(x1 - head * Math.cos(angle + side), y1 - head * Math.sin(angle + side));
    context.lineTo(x1, y1);
  }
  context.lineTo(x0, y0);
  context.stroke();
}

function drawAxes(context, camera) {
  const [x, y, length] = [48, camera.size[1] - 46, 27];
  for (const [name, color] of Object.entries(AXIS_COLORS)) {
    const [right, up] = localVector(camera.frame, WORLD[name.toLowerCase()]);
    if (Math.hypot(right, up) < 0.1) continue;
    drawArrow(context, [x, y], [x + right * length, y - up * length], color, 1.5);
    rimmedText(context, name, x + right * (length + 10), y - up * (length + 10), color);
  }
}

/** The stock comes as its two end outlines, with corresponding points. */
function drawStock(context, camera, { bottom, top }) {
  const [low, high] = [bottom, top].map((outline) => outline.map((point) => camera.toScreen(point)));
  context.beginPath();
  for (const outline of [low, high]) {
    context.moveTo(...outline.at(-1));
    for (const point of outline) context.lineTo(...point);
  }
  for (let i = 0; i < low.length; i += low.length > 8 ? Math.ceil(low.length / 4) : 1) {
    context.moveTo(...low[i]);
    context.lineTo(...high[i]);
  }
  Object.assign(context, { strokeStyle: cssColor(ACCENT_COLOR, 0.7), lineWidth: 1 });
  context.setLineDash([5, 4]);
  context.stroke();
  context.setLineDash([]);
}
