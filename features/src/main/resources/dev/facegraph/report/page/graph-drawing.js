// Draws the face adjacency graph: a dot for each face, a line for each edge, and a disc behind each feature.

const ARC_COLORS = {
  convex: [128, 141, 157],
  concave: [226, 112, 24],
  smooth: [34, 164, 184],
  mixed: [150, 84, 204],
  folded: [170, 179, 191],
};
const NODE_RADIUS = 7;
const DIMMED = 0.25;

/** From these magnifications on, features and then faces are named. */
const FEATURE_LABEL_ZOOM = 0.5;
const FACE_LABEL_ZOOM = 1.6;

/** Draws a layout, whose point (x, y) goes to (view.x + view.zoom·x, view.y + view.zoom·y). */
function drawGraph(canvas, body, layout, view) {
  const selected = new Set(state.selected?.faces);
  const { present, edges } = body.levels[state.level];
  const place = ({ x, y }) => [view.x + view.zoom * x, view.y + view.zoom * y];
  const picture = {
    context: freshContext(canvas),
    zoom: view.zoom,
    radius: clamp(NODE_RADIUS * view.zoom, 2, 10),
    points: layout.nodes.map(place),
    selected,
    lit: new Set([...selected, ...(state.hovered?.faces ?? [])]),
    isPresent: (face) => present.has(face),
    place,
  };
  const features = layout.clusters.filter(({ folded, subject }) => !folded && subject.is === "feature");
  const folded = layout.clusters.filter((cluster) => cluster.folded);
  const open = body.faces.filter((face) => !layout.nodes[face.index].folded);
  drawDiscs(picture, features);
  drawArcs(picture, shownEdges(layout, edges));
  drawFolded(picture, folded);
  drawNodes(picture, open);
  drawLabels(picture, features, folded, open);
}

const foldedPixels = (cluster, zoom) => Math.max(4, 0.8 * cluster.radius * zoom);

function drawFolded({ context, zoom, place, selected, lit, isPresent }, clusters) {
  for (const cluster of clusters) {
    const [color, isLit] = [faceColor(cluster.faces[0]), cluster.faces.some((face) => lit.has(face))];
    context.globalAlpha = cluster.faces.some(isPresent) ? 1 : DIMMED;
    context.fillStyle = cssColor(selected.size && !isLit ? mixColors(color, WHITE, 0.4) : color);
    context.strokeStyle = isLit ? "#08338f" : cssColor(mixColors(color, BLACK, 0.3));
    context.lineWidth = isLit ? 2 : 1;
    traceNode(context, cluster.faces[0], place(cluster), foldedPixels(cluster, zoom));
    context.fill();
    context.stroke();
  }
  context.globalAlpha = 1;
}

function drawDiscs({ context, zoom, place, lit, isPresent }, clusters) {
  for (const cluster of clusters) {
    if (!cluster.faces.some(isPresent)) continue;
    context.fillStyle = cssColor(faceColor(cluster.faces[0]), lit.has(cluster.faces[0]) ? 0.35 : 0.16);
    context.beginPath();
    context.arc(...place(cluster), cluster.radius * zoom, 0, 2 * Math.PI);
    context.fill();
  }
}

function drawArcs({ context, points, radius, selected, lit, zoom }, edges) {
  const crowding = clamp(Math.sqrt(150 / edges.length) * Math.max(1, 2 * zoom), 0.3, 0.75);
  for (const emphasized of [false, true]) {
    context.lineWidth = emphasized && lit.size < 100 ? 1.6 : 0.9;
    for (const [convexity, color] of Object.entries(ARC_COLORS)) {
      context.strokeStyle = cssColor(color, emphasized ? 0.95 : crowding * (selected.size ? 0.5 : 1));
      for (const edge of edges) {
        if (edge.convexity !== convexity || emphasized !== (lit.has(edge.left) || lit.has(edge.right))) continue;
        context.beginPath();
        traceArc(context, points[edge.left.index], points[edge.right.index], edge.bow * zoom, radius);
        context.stroke();
      }
    }
  }
}

function traceArc(context, [x0, y0], [x1, y1], bow, radius) {
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (!length) return context.arc(x0 + 0.8 * radius, y0 - 0.8 * radius, 0.7 * radius, 0, 2 * Math.PI);
  context.moveTo(x0, y0);
  if (!bow) return context.lineTo(x1, y1);
  context.quadraticCurveTo(
    (x0 + x1) / 2 + (bow * (y0 - y1)) / length,
    (y0 + y1) / 2 + (bow * (x1 - x0)) / length,
    x1,
    y1,
  );
}

function drawNodes({ context, points, radius, selected, lit, isPresent }, faces) {
  for (const face of faces) {
    const size = radius + (lit.has(face) ? 1.5 : 0);
    const color = faceColor(face);
    context.globalAlpha = isPresent(face) ? 1 : DIMMED;
    context.fillStyle = cssColor(selected.size && !lit.has(face) ? mixColors(color, WHITE, 0.4) : color);
    context.strokeStyle = selected.has(face) ? "#08338f" : cssColor(mixColors(color, BLACK, 0.3));
    context.lineWidth = selected.has(face) ? Math.min(2.2, size / 2.5) : 0.8;
    traceNode(context, face, points[face.index], size);
    context.fill();
    context.stroke();
  }
  context.globalAlpha = 1;
}

/** Faces of the base shape are squares, unexplained faces diamonds, and the rest discs. */
function traceNode(context, face, [x, y], size) {
  context.beginPath();
  if (face.owner.is === "base") context.rect(x - size, y - size, 2 * size, 2 * size);
  else if (face.owner.is === "feature") context.arc(x, y, size, 0, 2 * Math.PI);
  else {
    for (let corner = 0; corner < 4; corner++) {
      context.lineTo(
        x + 1.3 * size * Math.cos(corner * QUARTER_TURN),
        y + 1.3 * size * Math.sin(corner * QUARTER_TURN),
      );
    }
  }
  context.closePath();
}

function foldedName({ subject, faces }) {
  if (subject.is !== "group") return subject.is;
  const owners = distinct(faces.map((face) => face.owner));
  return owners.length > 1 ? `${owners.length} × ${owners[0].noun}` : owners[0].id;
}

/** Labels go on in order of importance, and one that would cover another is left out. */
function drawLabels({ context, zoom, place, points, radius, lit, isPresent }, clusters, folded, faces) {
  const taken = [];
  const label = (text, x, y, color) => {
    if (x < 0 || y < 0 || x > context.canvas.clientWidth || y > context.canvas.clientHeight) return;
    const half = context.measureText(text).width / 2 + 1;
    if (taken.some((other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < 11)) return;
    taken.push({ x, y, half });
    rimmedText(context, text, x, y, color);
  };
  for (const emphasized of zoom < FEATURE_LABEL_ZOOM ? [true] : [true, false]) {
    for (const cluster of clusters) {
      if (lit.has(cluster.faces[0]) !== emphasized || !cluster.faces.some(isPresent)) continue;
      const [x, y] = place(cluster);
      label(cluster.subject.id, x, y + cluster.radius * zoom + 6, emphasized ? "#08338f" : "#46525f");
    }
  }
  for (const cluster of [...folded].sort((a, b) => b.radius - a.radius)) {
    const [x, y] = place(cluster);
    label(foldedName(cluster), x, y + foldedPixels(cluster, zoom) + 7, "#46525f");
  }
  if (zoom < FACE_LABEL_ZOOM) return;
  for (const face of faces.filter(isPresent)) {
    label(face.id, points[face.index][0], points[face.index][1] - radius - 7, "#5d6b7b");
  }
}
