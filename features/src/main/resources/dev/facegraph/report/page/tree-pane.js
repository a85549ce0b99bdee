// The list of one body's features, folded as in the table, or the list of bodies.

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
    list.show([...(state.body ? featureList(state.body) : page.bodies.map(leaf)), nothingFound]);
    filter.value = "";
    nothingFound.hidden = true;
  });
}

const leaf = (subject) => ({ subject });

function matches(subject, words) {
  const text = [...Object.values(caption(subject)), subject.features?.[0]?.type].join(" ").toLowerCase();
  return words.every((word) => text.includes(word) || subject.faces.some((face) => face.id.toLowerCase() === word));
}

/** What needs a look comes first. A member of a group gives only what sets it apart: its id and its place. */
function featureList({ review, base, turned, groups, annotations, allAnnotations }) {
  const member = (subject) => ({ subject, words: () => ({ name: subject.id, note: `at ${worded(subject.place)}` }) });
  const row = (group) =>
    group.members.length > 1
      ? { subject: group, children: group.members.map(member), folded: true }
      : leaf(group.members[0]);
  return [
    ...review.map(leaf),
    { subject: base, children: turned.map(leaf), folded: true },
    ...groups.map(row),
    annotations.length > 0 && { subject: allAnnotations, children: annotations.map(leaf), folded: true },
  ];
}
