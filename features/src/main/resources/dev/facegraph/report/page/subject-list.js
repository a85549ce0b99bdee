// A folding list of subjects that follows the selection. The features and the plan are both one.

/** Makes a button select a subject, light it up under the pointer, and close in on it at a double click. */
function selecting(button, subject) {
  return Object.assign(button, {
    onclick: () => {
      select(subject);
      // What needs a look may be small, or on the far side.
      if (subject.is === "review") lookCloselyAtSelection();
    },
    ondblclick: lookCloselyAtSelection,
    onpointerenter: () => change({ hovered: subject }),
    onpointerleave: () => change({ hovered: null }),
  });
}

/** A set-up's heading stays at the top of its list, and covers about this much of the rows that pass under it. */
const HEADING_PIXELS = 24;

class SubjectList {
  #container;
  /** Each is {subject, words, row, branch, above}, a parent before its children. */
  #entries = [];

  constructor(container) {
    this.#container = container;
    container.onkeydown = (event) => this.#press(event);
    watch(["unit"], () => this.#entries.forEach((entry) => this.#word(entry)));
    watch(["selected", "side"], () => this.#markSelection());
    watch(["level"], () => this.#markAbsent());
  }

  /** Shows nodes, each {subject, children, folded, words}, and ready-made elements between them. */
  show(nodes) {
    this.#entries = [];
    fill(
      this.#container,
      nodes.map((node) => (node?.subject ? this.#branch(node, null) : node)),
    );
    this.#container.scrollTop = 0;
  }

  /** Hides all but the subjects that pass a test and those above them, and returns how many passed. */
  filter(test) {
    for (const { branch } of this.#entries) branch.hidden = Boolean(test);
    const passed = test ? this.#entries.filter(({ subject }) => test(subject)) : [];
    passed.forEach((entry) => this.#reveal(entry));
    return passed.length;
  }

  #branch({ subject, children = [], folded = false, words = () => caption(subject) }, above) {
    const row = selecting(element(`button.row.${subject.is}`, { tabIndex: this.#entries.length ? -1 : 0 }), subject);
    row.dataset.id = subject.id ?? "";
    const entry = { subject, words, row, branch: element("div.branch", {}, [row]), above };
    this.#word(entry);
    this.#entries.push(entry);
    if (children.length) {
      entry.twisty = element("button.twisty", { tabIndex: -1, ariaLabel: "Fold or unfold" });
      entry.twisty.onclick = () => this.#setOpen(entry, entry.branch.dataset.open !== "true");
      entry.branch.append(
        entry.twisty,
        element(
          "div.twigs",
          {},
          children.map((child) => this.#branch(child, entry)),
        ),
      );
      this.#setOpen(entry, !folded);
    }
    return entry.branch;
  }

  #word({ row, subject, words }) {
    const { name, aside = "", note } = words();
    const text = element("span", {}, [
      textElement("span.name", name),
      " ",
      note && element("span.note", {}, phrases(note)),
    ]);
    row.title = aside;
    fill(row, [swatch(colorOf(subject)), text, textElement("span.aside", aside)]);
  }

  #setOpen({ branch, twisty }, open) {
    if (!twisty) return;
    branch.dataset.open = open;
    twisty.setAttribute("aria-expanded", open);
  }

  #reveal(entry) {
    for (let at = entry; at; at = at.above) {
      at.branch.hidden = false;
      if (at !== entry) this.#setOpen(at, true);
    }
  }

  #markSelection() {
    const selected = state.selected;
    const isRelated = relatedTo(selected);
    for (const { subject, row } of this.#entries) {
      row.classList.toggle("selected", subject === selected);
      row.classList.toggle("related", subject !== selected && isRelated(subject));
      row.setAttribute("aria-current", subject === selected);
    }
    const related = this.#entries.filter(({ subject }) => isRelated(subject));
    const own = this.#entries.find(({ subject }) => subject === selected);
    if (own) this.#reveal(own);
    const shown = related.filter(({ row }) => row.offsetParent);
    const first = own ?? shown.find(({ subject }) => subject.setup) ?? shown[0];
    if (!first) return;
    this.#scrollTo(first.row);
  }

  /** Scrolls the list alone: scrollIntoView would also move the page on a phone. */
  #scrollTo(row) {
    const [frame, box] = [this.#container.getBoundingClientRect(), row.getBoundingClientRect()];
    const covered = row.matches(".operation, .step") ? HEADING_PIXELS : 0;
    if (box.top < frame.top + covered || box.bottom > frame.bottom)
      this.#container.scrollTop += box.top - frame.top - frame.height / 3;
  }

  #markAbsent() {
    for (const { subject, row } of this.#entries) {
      row.classList.toggle("absent", Boolean(state.body) && subject.is !== "body" && !isAtLevel(subject, state.level));
    }
  }

  #press(event) {
    const visible = this.#entries.filter(({ row }) => row.offsetParent);
    const index = visible.findIndex(({ row }) => row === event.target);
    if (index < 0 || !event.key.startsWith("Arrow")) return;
    event.preventDefault();
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step) return this.#setOpen(visible[index], event.key === "ArrowRight");
    const next = visible[index + step];
    next?.row.focus();
    if (next && state.body) select(next.subject);
  }
}

/** Keeps each short phrase of a note, such as "corners R3,", on one line. */
const phrases = (note) =>
  note
    .split(/(?<=,)( )/)
    .map((text) => (text.length > 1 && text.length < 24 ? textElement("span.phrase", text) : text));

/** Returns a test of whether a row tells of the selection: it is about one of its features, or else shares a face. */
function relatedTo(selected) {
  if (!selected) return () => false;
  const features = new Set(selected.is === "face" ? selected.owner.features : selected.features);
  const faces = new Set(selected.faces);
  return (subject) => {
    // A heading would only repeat the rows under it, unless it stands for them while they are folded.
    if ((subject.members && !["group", "step"].includes(subject.is)) || subject.is === "body") return false;
    if (subject.setup && ["operation", "step", "setup"].includes(selected.is)) return subject.setup === selected;
    if (subject.features.length && features.size) return subject.features.some((feature) => features.has(feature));
    return subject.faces.some((face) => faces.has(face));
  };
}
