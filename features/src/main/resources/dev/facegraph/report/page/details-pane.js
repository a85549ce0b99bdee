// Everything known about the selection, with links to what it is tied to.

const LINKS_SHOWN = 40;
const BODY_HINT =
  "Click a face, a feature, a node of the graph or an operation to see it in every pane. " +
  "Double-click to look closely.";
const OVERVIEW_HINT = "Click a body, in the list or in the picture, to open it.";
const MOVING_HINT =
  "Drag to turn the part. Shift-drag or right-drag to move it, and scroll to zoom. " +
  "On a touch screen, use two fingers to move and zoom.";
const MEASURING_HINT = "Click two faces of the part to measure between them.";

function startDetailsPane() {
  watch(["body", "selected", "pickedFace", "unit", "measuring"], () => {
    fill(byId("details"), state.selected ? details(state.selected) : introduction());
    byId("details").scrollTop = 0;
  });
}

function introduction() {
  if (state.measuring) return [textElement("p", MEASURING_HINT)];
  const hints = [state.body ? BODY_HINT : OVERVIEW_HINT, MOVING_HINT];
  return [state.body && factList(wordedFacts(state.body.facts)), ...hints.map((hint) => textElement("p.hint", hint))];
}

const wordedFacts = (facts = []) => facts.map(({ term, value }) => [term, worded(value)]);

/** Takes pairs of a term and a text or an element; a pair without a value is not shown. */
function factList(facts) {
  const pair = ([term, value]) => (value ? [textElement("dt", term), element("dd", {}, [value])] : []);
  return element("dl", {}, facts.flatMap(pair));
}

function details(subject) {
  const { name, aside, note } = caption(subject);
  const evidence = subject.evidence ?? [];
  return [
    element("div.details-head", {}, [
      swatch(colorOf(subject)),
      element("h3", {}, [name, " ", aside && textElement("span.hint", aside)]),
      element("button", { textContent: "Look", title: "Turn and zoom to it", onclick: lookCloselyAtSelection }),
    ]),
    note && textElement("p", note),
    factList(factsOf(subject)),
    evidence.length > 0 && textElement("h2", "Evidence"),
    element(
      "ul",
      {},
      evidence.map((reason) => textElement("li", reason)),
    ),
  ];
}

function factsOf(subject) {
  const written = wordedFacts(subject.facts);
  const doubts = ["To review", links(distinct(subject.faces.flatMap((face) => face.doubts ?? [])), ({ note }) => note)];
  const faces = ["Faces", links(subject.faces)];
  switch (subject.is) {
    case "feature":
      return [
        doubts,
        ["Position", worded(subject.place)],
        ...written,
        ["Sits on", links([subject.parent])],
        ["Crosses", links(subject.crosses)],
        ["Pattern", links([subject.pattern])],
        ["Costs", subject.cost],
        ["Made by", links(subject.operations)],
        ["Watch for", links(subject.cautions, ({ name }) => name)],
        faces,
        ["Clicked", state.pickedFace && `${state.pickedFace.id}: ${caption(state.pickedFace).note}`],
      ];
    case "face":
      return [
        doubts,
        ["Name", subject.name],
        ["Part of", links([subject.owner], (owner) => owner.id ?? caption(owner).name)],
        ["Next to", links([...subject.neighbors])],
      ];
    case "operation":
      return [
        ...written,
        ["Feature", links(subject.features)],
        ["Set-up", links([subject.setup], (setup) => setup.label)],
        ["After", links(subject.after)],
      ];
    case "review":
      return [["Features", links(subject.features)], faces];
    default:
      return [...written, ["Features", links(subject.features)], !subject.features.length ? faces : []];
  }
}

function links(subjects, label = (subject) => subject.id) {
  const all = subjects.filter(Boolean);
  const link = (subject) => {
    const button = selecting(textElement("button.link", label(subject)), subject);
    // The click replaces this button, which then never hears the pointer leave.
    button.addEventListener("click", () => change({ hovered: null }));
    return button;
  };
  const more = all.length > LINKS_SHOWN && `and ${all.length - LINKS_SHOWN} more`;
  return all.length > 0 && element("span", {}, [...all.slice(0, LINKS_SHOWN).map(link), more]);
}
