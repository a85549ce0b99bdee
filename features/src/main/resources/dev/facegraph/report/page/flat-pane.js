// The flat pattern of a sheet part: the contours to cut, and the bend lines, which select their bends.

const FLAT_MARGIN = 18;
const BEND_REACH = 8;

class FlatPane {
  #canvas = byId("flat");
  #view = { x: 0, y: 0, zoom: 1 };
  #redraw = oncePerFrame(() => this.#draw());

  constructor() {
    watch(["body"], () => this.#fit());
    watch(["selected", "hovered"], this.#redraw);
    watch(["body", "unit"], () => (byId("flat-summary").textContent = worded(state.body?.flat?.summary ?? "")));
    new ResizeObserver(() => this.#fit()).observe(this.#canvas);
    const pan = ([right, down]) => this.#move({ ...this.#view, x: this.#view.x + right, y: this.#view.y + down });
    listenForGestures(this.#canvas, {
      drag: pan,
      pan,
      zoom: (factor, [x, y]) => {
        const view = this.#view;
        this.#move({ zoom: view.zoom * factor, x: x - (x - view.x) * factor, y: y - (y - view.y) * factor });
      },
      click: (at) => select(this.#bendAt(at)),
      doubleClick: () => (state.selected ? lookCloselyAtSelection() : this.#fit()),
      hover: (at, event) => hoverOver(this.#canvas, at && this.#bendAt(at), event),
    });
  }

  #move(view) {
    this.#view = view;
    this.#redraw();
  }

  #fit() {
    const { clientWidth, clientHeight } = this.#canvas;
    if (state.body?.flat) this.#move(flatViewIn(state.body.flat, clientWidth, clientHeight));
  }

  #draw() {
    const lit = new Set([state.selected, state.hovered].flatMap((subject) => subject?.features ?? []));
    if (state.body?.flat) drawFlat(freshContext(this.#canvas), state.body.flat, this.#view, lit);
  }

  #bendAt([x, y]) {
    const near = ({ ends }) => {
      const [from, to] = ends.map((point) => [...flatPlace(this.#view, point), 0]);
      const [along, off] = [minus(to, from), minus([x, y, 0], from)];
      return Math.hypot(...plus(off, along, -clamp(dot(off, along) / dot(along, along), 0, 1))) < BEND_REACH;
    };
    return state.body.flat.bends.find(near)?.feature ?? null;
  }
}

const flatPlace = (view, [x, y]) => [view.x + view.zoom * x, view.y - view.zoom * y];

function flatViewIn({ contours }, width, height) {
  const box = boxAround(contours.flatMap(({ points }) => points));
  const [[wide, high], [x, y]] = [minus(box.max, box.min), boxCenter(box)];
  const room = (pixels) => Math.max(1, pixels - 2 * FLAT_MARGIN);
  const zoom = Math.min(room(width) / wide, room(height) / high);
  return { zoom, x: width / 2 - zoom * x, y: height / 2 + zoom * y };
}

function drawFlat(context, { contours, bends }, view, lit) {
  context.beginPath();
  for (const { points } of contours) {
    context.moveTo(...flatPlace(view, points[0]));
    for (const point of points) context.lineTo(...flatPlace(view, point));
    context.closePath();
  }
  Object.assign(context, { fillStyle: cssColor(BASE_COLOR, 0.6), strokeStyle: "#212936", lineWidth: 1 });
  context.fill("evenodd");
  context.stroke();
  for (const { ends, feature, label } of bends) {
    const [from, to] = ends.map((point) => flatPlace(view, point));
    const ink = lit.has(feature) ? cssColor(ACCENT_COLOR) : "#8a5200";
    Object.assign(context, { strokeStyle: ink, lineWidth: lit.has(feature) ? 2.5 : 1.2 });
    context.setLineDash([7, 3]);
    context.beginPath();
    context.moveTo(...from);
    context.lineTo(...to);
    context.stroke();
    context.setLineDash([]);
    if (!lit.has(feature) && Math.hypot(to[0] - from[0], to[1] - from[1]) < context.measureText(label).width) continue;
    context.save();
    context.translate((from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
    context.rotate(Math.atan((to[1] - from[1]) / (to[0] - from[0])));
    rimmedText(context, label, 0, -7, ink);
    context.restore();
  }
}
