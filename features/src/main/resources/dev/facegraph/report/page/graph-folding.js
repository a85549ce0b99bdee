// The graph of a large part, folded: one node for the base shape, one for the unexplained faces, and one for each group
// of equal features. The selection is taken out of its node and opened into its faces.

/** A part with more faces than this starts folded, and a larger selection than this stays folded. */
const MOST_UNFOLDED = 60;
const MOST_OPENED = 150;
const OPENING_STEPS = 40;

const foldedRadius = (faces) => NODE_SPACING * 0.5 + 1.6 * Math.sqrt(faces.length);

function layOutFolded(body) {
  const clusters = [body.base, body.unexplained, ...body.groups]
    .filter((subject) => subject.faces.length)
    .map((subject) => ({ subject, faces: subject.faces, folded: true, radius: foldedRadius(subject.faces) }));
  arrange(clusters, body);
  return finishLayout(clusters);
}

/** Returns the folded layout with these faces open. The other nodes only give way, so the reader keeps their place. */
function openFaces(folded, faces) {
  const opening = new Set(faces.length <= MOST_OPENED ? faces : []);
  if (!opening.size) return folded;
  const clusters = folded.clusters.flatMap((cluster) => {
    const opened = cluster.faces.filter((face) => opening.has(face));
    const rest = cluster.faces.filter((face) => !opening.has(face));
    const owners = distinct(opened.map((face) => face.owner)).map((owner, i) => ({
      ...seatedCluster(
        owner,
        opened.filter((face) => face.owner === owner),
      ),
      x: cluster.x + Math.cos(i),
      y: cluster.y + Math.sin(i),
    }));
    return rest.length ? [{ ...cluster, faces: rest }, ...owners] : owners;
  });
  for (let step = 0; step < OPENING_STEPS; step++) pushApart(clusters, 0);
  return finishLayout(clusters);
}

/** Returns the edges that a layout shows: none inside a folded node, and one of each convexity from it to another. */
function shownEdges({ nodes }, edges) {
  const seen = new Set();
  const shown = edges.filter(({ left, right, convexity }) => {
    const [a, b] = [nodes[left.index], nodes[right.index]];
    if (!a.folded && !b.folded) return true;
    const key = `${pairKey(a, b)} ${a.folded && b.folded ? "" : convexity}`;
    return a !== b && !seen.has(key) && seen.add(key);
  });
  return fannedOut(shown, nodes);
}

const pairKey = (a, b) => `${Math.min(a.number, b.number)} ${Math.max(a.number, b.number)}`;

/** Gives each edge a `bow`, so that several between the same two nodes lie side by side. */
function fannedOut(edges, nodes) {
  const bundles = new Map();
  for (const edge of edges) {
    const [a, b] = [nodes[edge.left.index], nodes[edge.right.index]];
    const key = pairKey(a, b);
    if (!bundles.has(key)) bundles.set(key, []);
    bundles.get(key).push({ ...edge, ends: [a, b], convexity: a.folded && b.folded ? "folded" : edge.convexity });
  }
  return [...bundles.values()].flatMap((bundle) => {
    const step = Math.min(10, 40 / bundle.length);
    const side = ({ ends: [a, b] }) => Math.sign(b.number - a.number);
    return bundle.map((edge, i) => ({ ...edge, bow: (i - (bundle.length - 1) / 2) * step * side(edge) }));
  });
}
