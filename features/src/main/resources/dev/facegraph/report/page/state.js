// What the reader has chosen. The panes never call each other: they change this state, and watch it.

const state = {
  /** The body on show; null for the overview of all. */
  body: null,
  level: 0,
  unit: "mm",
  coloring: "feature",
  seeThrough: false,
  /** A subject (see model.js) or null; likewise `hovered`. */
  selected: null,
  hovered: null,
  /** The one face that was clicked to make the selection. */
  pickedFace: null,
  /** A new {subject} here asks the 3D view to turn to the subject. */
  closeUp: null,
};

const watchers = [];

function watch(fields, action) {
  watchers.push({ fields, action });
}

function change(values) {
  const changed = Object.keys(values).filter((field) => state[field] !== values[field]);
  Object.assign(state, values);
  notify(changed);
}

function notify(changed) {
  for (const { fields, action } of watchers) if (fields.some((field) => changed.includes(field))) action();
}

/** The writer words each text that holds a length in both units. */
const worded = (text) => (Array.isArray(text) ? text[state.unit === "in" ? 1 : 0] : text);

/** Tells whether a subject can be seen at a level of detail. */
const isAtLevel = (subject, level) =>
  !subject.faces.length || subject.faces.some((face) => state.body.levels[level].present.has(face));

/** Selects a subject, or nothing, and adds detail to the part if the subject needs that to be seen. */
function select(subject, pickedFace = null) {
  if (subject?.is === "body") return showBody(subject);
  let level = state.level;
  while (subject && level < state.body.levels.length - 1 && !isAtLevel(subject, level)) level++;
  change({ selected: subject, pickedFace, level });
}

/** A click on a face means its feature, if it has one. */
const subjectOfFace = (face) => (face.owner.is === "feature" ? face.owner : face);

function showBody(body) {
  const level = body ? body.levels.length - 1 : 0;
  const coloring = body?.plan ? state.coloring : "feature";
  change({ body, level, coloring, selected: null, hovered: null, pickedFace: null });
}
