// Everything known about the selection, with links to what it is tied to.

const LINKS_SHOWN = 40;
const BODY_HINT =
  "Click a face, a feature, a dot in the graph or an operation to see it in every pane. " +
  "Double-click to look closely.";
const OVERVIEW_HINT = "Click a body, in the list or in the picture, to open it.";
const MOVING_HINT =
  "Drag to turn the part. Shift-drag or right-drag to move it, and scroll to zoom. " +
  "On a touch screen, use two fingers to move and zoom.";

function startDetailsPane() {
  watch(["body", "selected", "pickedFace", "unit"], () => {
    const hints = [state.body ? BODY_HINT : OVERVIEW_HINT, MOVING_HINT];
    fill(byId("details"), state.selected ? details(state.selected) : hints.map((hint) => textElement("p.hint", hint)));
    byId("details").scrollTop = 0;
  });
}

function details(subject) {
  const { name, aside, note } = caption(subject);
  const facts = factsOf(subject).filter(([, value]) => value);
  const evidence = subject.evidence ?? [];
  return [
    element("div.details-head", {}, [
      swatch(colorOf(subject)),
      element("h3", {}, [name, " ", aside && textElement("span.hint", aside)]),
      element("button", { textContent: "Look", title: "Turn and zoom to it", onclick: lookCloselyAtSelection }),
    ]),
    note && textElement("p", note),
    element(
      "dl",
      {},
      facts.flatMap(([term, value]) => [textElement("dt", term), element("dd", {}, [value])]),
    ),
    evidence.length > 0 && textElement("h2", "Evidence"),
    element(
      "ul",
      {},
      evidence.map((reason) => textElement("li", reason)),
    ),
  ];
}

/** Returns pairs of a term and a text or an element; a pair without a value is not shown. */
function factsOf(subject) {
  const written = (subject.facts ?? []).map(({ term, value }) => [term, worded(value)]);
  const faces = ["Faces", links(subject.faces)];
  switch (subject.is) {
    case "feature":
      return [
        ...written,
        ["Sits on", links([subject.parent])],
        ["Crosses", links(subject.crosses)],
        ["Pattern", links([subject.pattern])],
        ["Made by", links(subject.operations)],
        ["Watch for", links(subject.cautions, ({ name }) => name)],
        faces,
        ["Clicked", state.pickedFace && `${state.pickedFace.id}: ${caption(state.pickedFace).note}`],
      ];
    case "face":
      return [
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
