// The face adjacency graph and its controls.

const GRAPH_MARGIN = 22;

/** A feature that is opened is shown at least this large, so that its faces can be told apart. */
const OPENED_ZOOM = 0.7;

class GraphPane {
  #canvas = byId("graph");
  #layout;
  #view = { x: 0, y: 0, zoom: 1 };
  #redraw = oncePerFrame(() => this.#draw());

  constructor() {
    watch(["body", "graphFolded"], () => this.#show());
    watch(["selected"], () => (state.graphFolded ? this.#openSelection() : this.#bringIntoSight()));
    watch(["closeUp"], () => state.closeUp && this.#closeIn(state.closeUp.subject));
    watch(["selected", "hovered", "level", "coloring"], this.#redraw);
    new ResizeObserver(() => this.#frame()).observe(this.#canvas);
    byId("graph-fit").onclick = () => this.#fit();
    byId("graph-fold").onclick = () => change({ graphFolded: !state.graphFolded });
    listenForGestures(this.#canvas, {
      drag: (by) => this.#pan(by),
      pan: (by) => this.#pan(by),
      zoom: (factor, at) => this.#zoom(factor, at),
      click: (at) => {
        const subject = this.#subjectAt(at);
        if (subject?.is === "face") select(subjectOfFace(subject), subject);
        else select(subject);
      },
      doubleClick: lookCloselyAtSelection,
      hover: (at, event) => hoverOver(this.#canvas, at && this.#subjectAt(at), event),
    });
  }

  #show() {
    const body = state.body;
    this.#layout = undefined;
    if (!body) return;
    byId("graph-fold").setAttribute("aria-pressed", state.graphFolded);
    const kinds = Object.keys(ARC_COLORS).filter((kind) =>
      body.levels.some(({ edges }) => edges.some((edge) => edge.convexity === kind)),
    );
    fill(byId("graph-legend"), [
      "Edges:",
      ...kinds.map((kind) => element("span", {}, [swatch(ARC_COLORS[kind]), kind])),
    ]);
    if (state.graphFolded) return this.#openSelection();
    this.#layout = body.layout ??= layOutGraph(body);
    this.#fit();
  }

  #openSelection() {
    const body = state.body;
    this.#layout = openFaces((body.foldedLayout ??= layOutFolded(body)), state.selected?.faces ?? []);
    this.#frame();
  }

  /** Shows the whole graph, or what is open of a folded one if that would be too small. */
  #frame() {
    const open = state.graphFolded ? this.#layout.clusters.filter((cluster) => !cluster.folded) : [];
    if (!open.length || this.#zoomFor(this.#layout.box) >= OPENED_ZOOM) return this.#fit();
    const box = this.#boxOf(facesOf(open));
    this.#center(box, Math.min(OPENED_ZOOM, this.#zoomFor(box)));
  }

  #draw() {
    if (this.#layout) drawGraph(this.#canvas, state.body, this.#layout, this.#view);
  }

  #fit() {
    if (this.#layout) this.#center(this.#layout.box, this.#zoomFor(this.#layout.box));
  }

  #zoomFor(box) {
    const [wide, high] = minus(box.max, box.min);
    const room = (pixels) => Math.max(1, pixels - 2 * GRAPH_MARGIN);
    return Math.min(room(this.#canvas.clientWidth) / wide, room(this.#canvas.clientHeight) / high, FACE_LABEL_ZOOM);
  }

  #center(box, zoom) {
    const [x, y] = boxCenter(box);
    this.#view = { zoom, x: this.#canvas.clientWidth / 2 - zoom * x, y: this.#canvas.clientHeight / 2 - zoom * y };
    this.#redraw();
  }

  #boxOf(faces) {
    return boxAround(faces.map((face) => this.#layout.nodes[face.index]).map(({ x, y }) => [x, y, 0]));
  }

  #closeIn({ faces }) {
    if (faces.length) this.#center(this.#boxOf(faces), this.#zoomFor(this.#boxOf(faces)));
  }

  #bringIntoSight() {
    const faces = state.selected?.faces ?? [];
    const inSight = (face) => {
      const [x, y] = this.#screenOf(face);
      return x > 0 && y > 0 && x < this.#canvas.clientWidth && y < this.#canvas.clientHeight;
    };
    if (!faces.length || faces.some(inSight)) return;
    const box = this.#boxOf(faces);
    this.#center(box, Math.min(this.#view.zoom, this.#zoomFor(box)));
  }

  #screenOf(face) {
    const [{ x, y }, view] = [this.#layout.nodes[face.index], this.#view];
    return [view.x + view.zoom * x, view.y + view.zoom * y];
  }

  /** Returns the face under the pointer, or what a folded node there stands for. */
  #subjectAt([x, y]) {
    let [nearest, least] = [null, 7];
    for (const face of state.body.faces) {
      const [point, { folded }] = [this.#screenOf(face), this.#layout.nodes[face.index]];
      const gap =
        Math.hypot(point[0] - x, point[1] - y) - (folded ? foldedPixels(folded, this.#view.zoom) : NODE_RADIUS);
      if (gap < least) [nearest, least] = [folded?.subject ?? face, gap];
    }
    return nearest?.members?.length === 1 ? nearest.members[0] : nearest;
  }

  #pan([right, down]) {
    this.#view.x += right;
    this.#view.y += down;
    this.#redraw();
  }

  #zoom(factor, [x, y]) {
    const view = this.#view;
    const zoom = clamp(view.zoom * factor, this.#zoomFor(this.#layout.box) / 2, 5);
    this.#view = { zoom, x: x - ((x - view.x) * zoom) / view.zoom, y: y - ((y - view.y) * zoom) / view.zoom };
    this.#redraw();
  }
}
