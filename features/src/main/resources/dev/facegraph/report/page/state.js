// What the reader has chosen. The panes never call each other: they change this state, and watch it.

const state = {
  /** The body on show; null for the overview of all. */
  body: null,
  level: 0,
  unit: "mm",
  coloring: "feature",
  seeThrough: false,
  /** A plane (see section-control.js) or null. */
  section: null,
  /** Whether a click on the part measures instead of selecting. */
  measuring: false,
  /** The pane beside the part. */
  side: "graph",
  graphFolded: false,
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

/** Words a length in both units, to as many decimals of a millimeter as asked and one more of an inch. */
const lengthText = (millimeters, decimals = 3) => [
  `${Number(millimeters.toFixed(decimals))} mm`,
  `${Number((millimeters / 25.4).toFixed(decimals + 1))} in`,
];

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

/** Returns the state in which a body opens, or the overview for null. */
function openingState(body) {
  return {
    body,
    level: body ? body.levels.length - 1 : 0,
    coloring: body?.plan ? state.coloring : "feature",
    section: null,
    measuring: false,
    side: sidesOf(body)[0],
    graphFolded: body?.faces.length > MOST_UNFOLDED,
    selected: null,
    hovered: null,
    pickedFace: null,
  };
}

const showBody = (body) => change(openingState(body));
