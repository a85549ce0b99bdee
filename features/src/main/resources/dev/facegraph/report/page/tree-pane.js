// The feature tree of one body, or the list of bodies.

function startTreePane() {
  const list = new SubjectList(byId("tree"));
  const nothingFound = element("p.hint", { textContent: "Nothing matches.", hidden: true });
  const filter = byId("filter");
  filter.oninput = () => {
    const words = filter.value.toLowerCase().split(" ").filter(Boolean);
    const found = list.filter(words.length ? (subject) => matches(subject, words) : null);
    nothingFound.hidden = found > 0 || !words.length;
  };
  watch(["body"], () => {
    byId("tree-title").textContent = state.body ? "Features" : "Bodies";
    list.show([...(state.body ? featureTree(state.body) : page.bodies.map(leaf)), nothingFound]);
    filter.value = "";
    nothingFound.hidden = true;
  });
}

const leaf = (subject) => ({ subject });

function matches(subject, words) {
  const text = Object.values(caption(subject)).join(" ").toLowerCase();
  return words.every((word) => text.includes(word) || subject.faces.some((face) => face.id.toLowerCase() === word));
}

/** Each feature hangs under the one it sits on. Members of a pattern that sit together hang under the pattern. */
function featureTree({ features, base, turned, unexplained }) {
  const roots = [];
  const nodes = new Map();
  const add = (subject, above) => {
    nodes.set(subject, { subject, children: [], folded: subject.is === "pattern" });
    (nodes.get(above)?.children ?? roots).push(nodes.get(subject));
  };
  for (const feature of features) {
    const { pattern, parent } = feature;
    const grouped = pattern && pattern.features[0].parent === parent;
    if (grouped && !nodes.has(pattern)) add(pattern, parent);
    add(feature, grouped ? pattern : parent);
  }
  return [
    unexplained.faces.length > 0 && { subject: unexplained, children: unexplained.faces.map(leaf), folded: true },
    { subject: base, children: turned.map(leaf), folded: true },
    ...roots,
  ];
}
