// Places the nodes of the face adjacency graph. The faces of a feature form a round cluster, and every other face is a
// cluster of its own. Clusters start where they lie in the part; then edges pull them together and neighbors push apart.
// Nothing is random, so a part always gives the same picture.

const NODE_SPACING = 22;
const CLUSTER_GAP = 16;
const PUSH_RANGE = 70;
const LAYOUT_STEPS = 160;

/**
 * Returns {clusters, nodes, box}. A cluster is {x, y, radius, subject, faces}, and is `folded` into one node or has
 * `seats`. nodes[i] is the {x, y, number} of face i; the faces of a folded cluster share theirs, which names it.
 */
function layOutGraph(body) {
  const clusters = [
    ...body.features.map((feature) => seatedCluster(feature, feature.faces)),
    ...[...body.base.faces, ...body.unexplained.faces].map((face) => seatedCluster(face.owner, [face])),
  ];
  arrange(clusters, body);
  return finishLayout(clusters);
}

function seatedCluster(subject, faces) {
  const seats = seat(faces);
  return { subject, faces, seats, radius: NODE_SPACING * 0.6 + seats.at(-1).distance };
}

const clustersByFace = (clusters) =>
  new Map(clusters.flatMap((cluster) => cluster.faces.map((face) => [face, cluster])));

function arrange(clusters, body) {
  const clusterOf = clustersByFace(clusters);
  for (const cluster of clusters) {
    cluster.neighbors = new Set(
      cluster.faces.flatMap((face) => [...face.neighbors].map((next) => clusterOf.get(next))),
    );
    cluster.neighbors.delete(cluster);
  }
  placeAsInPart(clusters, body);
  for (let step = 0; step < LAYOUT_STEPS; step++) {
    const heat = Math.max(0, 1 - step / (0.85 * LAYOUT_STEPS));
    pullTogether(clusters, heat);
    pushApart(clusters, heat);
  }
}

function finishLayout(clusters) {
  const clusterOf = clustersByFace(clusters);
  const nodes = [];
  for (const cluster of clusters) {
    if (cluster.folded) {
      const node = { x: cluster.x, y: cluster.y, number: cluster.faces[0].index, folded: cluster };
      for (const face of cluster.faces) nodes[face.index] = node;
      continue;
    }
    const turn = turnTowardsNeighbors(cluster, clusterOf);
    for (const { face, distance, angle } of cluster.seats) {
      nodes[face.index] = {
        x: cluster.x + distance * Math.cos(angle + turn),
        y: cluster.y + distance * Math.sin(angle + turn),
        number: face.index,
      };
    }
  }
  const box = boxAround(
    clusters.flatMap(({ x, y, radius }) => [
      [x - radius, y - radius, 0],
      [x + radius, y + radius, 0],
    ]),
  );
  return { clusters, nodes, box };
}

/** Seats faces on rings, neighbors side by side. A face that touches most of the others, as a floor does, is the hub. */
function seat(faces) {
  const left = new Set(faces);
  const touching = (face) => [...face.neighbors].filter((next) => left.has(next));
  const busiest = faces.reduce((best, face) => (touching(face).length > touching(best).length ? face : best));
  const hasHub = faces.length === 1 || (faces.length > 4 && touching(busiest).length > 0.6 * faces.length);
  const seats = hasHub ? [{ face: busiest, distance: 0, angle: 0 }] : [];
  if (hasHub) left.delete(busiest);
  const order = [];
  for (let face; left.size; left.delete(face)) {
    face = (face && touching(face)[0]) ?? left.values().next().value;
    order.push(face);
  }
  for (let ring = 2; order.length; ring++) {
    const row = order.splice(0, Math.floor(2 * Math.PI * ring));
    const snug = NODE_SPACING / (2 * Math.sin(Math.PI / Math.max(2, row.length)));
    const distance = ring > 2 ? ring * NODE_SPACING : Math.max(snug, hasHub ? NODE_SPACING : 0);
    row.forEach((face, i) => seats.push({ face, distance, angle: (2 * Math.PI * i) / row.length }));
  }
  return seats;
}

/** Projects the part along its shortest side, a little askew so that opposite faces do not coincide. */
function placeAsInPart(clusters, body) {
  const mesh = meshOf(body, body.levels.length - 1);
  const size = minus(mesh.box.max, mesh.box.min);
  const [long, wide, thin] = [0, 1, 2].sort((a, b) => size[b] - size[a] || a - b);
  const side = Math.sqrt(clusters.reduce((sum, { radius }) => sum + (2 * radius + 2 * CLUSTER_GAP) ** 2, 0));
  clusters.forEach((cluster, i) => {
    const center = mesh.pieces.length ? boxCenter(mesh.pieces[cluster.faces[0].index].box) : WORLD.origin;
    const share = (axis) => center[axis] / size[axis] || 0;
    cluster.x = side * (share(long) + 0.3 * share(thin)) + NODE_SPACING * Math.cos(i);
    cluster.y = -side * (share(wide) + 0.3 * share(thin)) + NODE_SPACING * Math.sin(i);
  });
}

function pullTogether(clusters, heat) {
  for (const cluster of clusters) {
    // Gravity keeps separate shells in sight.
    let [dx, dy] = [-cluster.x * 0.008, -cluster.y * 0.012];
    for (const other of cluster.neighbors) {
      const distance = Math.hypot(other.x - cluster.x, other.y - cluster.y) || 1;
      // A face with many neighbors needs room round it for them.
      const room = CLUSTER_GAP * (1 + Math.sqrt(cluster.neighbors.size + other.neighbors.size));
      const stretch = distance - cluster.radius - other.radius - room;
      const pull = (0.3 * stretch) / distance / cluster.neighbors.size;
      dx += pull * (other.x - cluster.x);
      dy += pull * (other.y - cluster.y);
    }
    cluster.x += heat * dx;
    cluster.y += heat * dy;
  }
}

/** A sweep from left to right meets only the pairs that are close. */
function pushApart(clusters, heat) {
  const sorted = [...clusters].sort((a, b) => a.x - a.radius - (b.x - b.radius));
  sorted.forEach((a, i) => {
    for (let j = i + 1; j < sorted.length; j++) {
      const b = sorted[j];
      const [dx, dy, reach] = [b.x - a.x, b.y - a.y, a.radius + b.radius + PUSH_RANGE];
      if (dx > reach) break;
      if (Math.abs(dy) > reach) continue;
      const distance = Math.hypot(dx, dy) || 1;
      const gap = distance - a.radius - b.radius;
      const push = (Math.max(0, CLUSTER_GAP - gap) * 0.7 + Math.max(0, PUSH_RANGE - gap) * 0.06 * heat) / distance;
      const share = b.radius / (a.radius + b.radius);
      a.x -= push * dx * share;
      a.y -= push * dy * share;
      b.x += push * dx * (1 - share);
      b.y += push * dy * (1 - share);
    }
  });
}

/** Returns the angle by which to turn a cluster so that its faces point at their neighbors outside it. */
function turnTowardsNeighbors(cluster, clusterOf) {
  let [cosines, sines] = [0, 0];
  for (const { face, distance, angle } of cluster.seats) {
    for (const next of face.neighbors) {
      const other = clusterOf.get(next);
      if (other === cluster) continue;
      const offBy = Math.atan2(other.y - cluster.y, other.x - cluster.x) - angle;
      cosines += distance * Math.cos(offBy);
      sines += distance * Math.sin(offBy);
    }
  }
  return Math.atan2(sines, cosines);
}
