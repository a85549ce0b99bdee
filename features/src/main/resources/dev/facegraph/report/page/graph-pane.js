// The face adjacency graph and its controls.

const GRAPH_MARGIN = 22;

class GraphPane {
  #canvas = byId("graph");
  #view = { x: 0, y: 0, zoom: 1 };
  #redraw = oncePerFrame(() => this.#draw());

  constructor() {
    watch(["body"], () => this.#show());
    watch(["selected"], () => this.#bringIntoSight());
    watch(["closeUp"], () => state.closeUp && this.#closeIn(state.closeUp.subject));
    watch(["selected", "hovered", "level", "coloring"], this.#redraw);
    new ResizeObserver(() => this.#fit()).observe(this.#canvas);
    byId("graph-fit").onclick = () => this.#fit();
    byId("graph-enlarge").onclick = ({ target }) =>
      target.setAttribute("aria-pressed", document.body.classList.toggle("graph-enlarged"));
    listenForGestures(this.#canvas, {
      drag: (by) => this.#pan(by),
      pan: (by) => this.#pan(by),
      zoom: (factor, at) => this.#zoom(factor, at),
      click: (at) => {
        const face = this.#faceAt(at);
        select(face && subjectOfFace(face), face);
      },
      doubleClick: lookCloselyAtSelection,
      hover: (at, event) => hoverOver(this.#canvas, at && this.#faceAt(at), event),
    });
  }

  get #layout() {
    return state.body?.layout;
  }

  #show() {
    const body = state.body;
    if (!body) {
      document.body.classList.remove("graph-enlarged");
      return byId("graph-enlarge").setAttribute("aria-pressed", false);
    }
    if (!body.layout) {
      body.layout = layOutGraph(body);
      body.levels.forEach(fanOutParallelEdges);
    }
    const kinds = Object.keys(ARC_COLORS).filter((kind) =>
      body.levels.some(({ edges }) => edges.some((edge) => edge.convexity === kind)),
    );
    fill(byId("graph-legend"), [
      "Edges:",
      ...kinds.map((kind) => element("span", {}, [swatch(ARC_COLORS[kind]), kind])),
    ]);
    this.#fit();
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

  #faceAt([x, y]) {
    let [nearest, least] = [null, 14];
    for (const face of state.body.faces) {
      const point = this.#screenOf(face);
      const distance = Math.hypot(point[0] - x, point[1] - y);
      if (distance < least) [nearest, least] = [face, distance];
    }
    return nearest;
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
