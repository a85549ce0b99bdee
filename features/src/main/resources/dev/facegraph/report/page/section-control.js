// The section plane. It is {normal, offset}: what lies further along the normal than the offset is cut away.

const SECTION_AXES = { X: WORLD.x, Y: WORLD.y, Z: WORLD.z };

/** A direction within this cosine of square to an axis lies in that axis's plane. */
const IN_PLANE = 1e-3;

const isCutAway = (point, section) => Boolean(section) && dot(section.normal, point) > section.offset;

/** `view` gives the current `scene()` and the direction `toReader()`, and can `face(normal)` a new plane. */
function startSectionControl(view) {
  const slider = byId("section-offset");
  const cut = (axis) => {
    const normal = times(axis, dot(axis, view.toReader()) < 0 ? -1 : 1);
    change({ section: { normal, offset: dot(normal, sectionFocus(view.scene())) } });
    view.face(normal);
  };
  const cutBest = () => cut(bestSectionAxis(view.toReader()));
  byId("section").onclick = () => (state.section ? change({ section: null }) : cutBest());
  byId("section-selection").onclick = cutBest;
  byId("section-flip").onclick = () => {
    change({ section: { normal: times(state.section.normal, -1), offset: -state.section.offset } });
    view.face(state.section.normal);
  };
  fill(
    byId("section-axes"),
    Object.entries(SECTION_AXES).map(([name, axis]) =>
      element("button", { textContent: name, onclick: () => cut(axis) }),
    ),
  );
  slider.oninput = () => change({ section: { ...state.section, offset: slider.valueAsNumber } });
  watch(["selected"], () => (byId("section-selection").disabled = !state.selected?.faces.length));
  watch(["section", "unit"], () => {
    const section = state.section;
    byId("section").setAttribute("aria-pressed", Boolean(section));
    byId("section-bar").hidden = !section;
    if (!section) return;
    const reach = view.scene().corners.map((corner) => dot(corner, section.normal));
    slider.min = reach.reduce((a, b) => Math.min(a, b));
    slider.max = reach.reduce((a, b) => Math.max(a, b));
    slider.value = section.offset;
    const [name, axis] = Object.entries(SECTION_AXES).find(([, each]) => isParallel(each, section.normal)) ?? [];
    for (const button of byId("section-axes").children)
      button.setAttribute("aria-pressed", button.textContent === name);
    byId("section-place").textContent = name
      ? `${name} = ${worded(lengthText(section.offset * dot(axis, section.normal)))}`
      : "Askew";
  });
}

/** A new plane passes through the opening of the selected feature, or else the middle of the selection or the part. */
function sectionFocus(scene) {
  const feature = state.selected?.features[0];
  if (feature) return feature.position;
  const corners = state.selected ? scene.cornersOf(state.selected.faces) : [];
  return boxCenter(corners.length ? boxAround(corners) : scene.box);
}

/** Of the planes that hold the selected feature's axis, returns the normal of one that faces the reader well. */
function bestSectionAxis(toReader) {
  const along = state.selected?.features[0]?.direction;
  const axes = Object.values(SECTION_AXES).filter((axis) => !along || Math.abs(dot(axis, along)) < IN_PLANE);
  if (!axes.length) return unitVector(cross(along, WORLD.z));
  // In an isometric view all three face the reader alike, and the first is taken.
  const facing = (axis) => Math.abs(dot(axis, toReader));
  return axes.reduce((best, axis) => (facing(axis) > facing(best) + IN_PLANE ? axis : best));
}
