// What the page prints: the part, its features, and each set-up with its picture and its operations.

const PRINTED_PICTURE = { clientWidth: 420, clientHeight: 300 };
const PRINTED_SHARPNESS = 2;

/** Further aside than a close look, so that a picture shows how the part stands. */
const PRINTED_ASIDE = 0.7;

function startRouteSheet() {
  let renderer;
  byId("print").onclick = () => print();
  addEventListener("beforeprint", () => {
    renderer ??= Renderer.on(element("canvas"));
    fill(byId("route-sheet"), state.body ? bodySheet(state.body, renderer) : assemblySheet(renderer));
  });
}

function assemblySheet(renderer) {
  const rows = page.bodies.map((body) => [body.title, body.quantity, caption(body).note]);
  return [
    textElement("h1", page.file),
    ...printedNotices(),
    printedPicture(new Scene(null), null, renderer),
    printedTable(["Body", "Quantity", "Part"], rows),
  ];
}

function bodySheet(body, renderer) {
  const scene = new Scene(body, body.levels.length - 1);
  const plan = body.plan;
  const notes = (subjects) => subjects.map(caption).map(({ name, aside, note }) => [name, note, aside]);
  const titled = (title, headings, rows) => rows.length > 0 && printedSection(title, [printedTable(headings, rows)]);
  const facts = [
    ...body.facts,
    plan && { term: "Stock", value: plan.stock.note },
    plan && { term: "Plan", value: plan.summary },
    plan && { term: "Price", value: `${plan.price.aside} ${plan.price.caveat}: ${plan.price.note}` },
  ];
  return [
    textElement("h1", joined([page.file, body.name.trim(), body.quantity > 1 && `quantity ${body.quantity}`])),
    ...printedNotices(),
    element("div.beside", {}, [printedPicture(scene, null, renderer), factList(wordedFacts(facts.filter(Boolean)))]),
    titled("To review", ["Point", "Reason", "Where"], notes(body.review)),
    titled("Features", ["Feature", `Size (${state.unit})`, "Ids"], notes(body.groups)),
    titled("Other callouts", ["Callout", "Note", "Where"], notes(body.annotations.filter((each) => each.isOther))),
    body.flat && printedSection("Flat pattern", [printedFlat(body.flat), textElement("p", worded(body.flat.summary))]),
    plan && titled("Not planned, and warnings", ["What", "Why", "Where"], notes([...plan.unplanned, ...plan.warnings])),
    ...(plan?.setups ?? []).map((setup) => setupSheet(setup, scene, renderer)),
    plan &&
      printedSection(
        "What the plan assumes",
        plan.assumptions.map(({ text }) => textElement("p", worded(text))),
      ),
  ];
}

function setupSheet(setup, scene, renderer) {
  const rows = setup.steps.map((step) => [step.numbers, worded(step.name), worded(step.note), step.aside, ""]);
  const facts = factList([["Time", setup.aside], ...wordedFacts(setup.facts)]);
  return printedSection(worded(setup.name), [
    element("div.beside", {}, [printedPicture(scene, setup, renderer), facts]),
    printedTable(["No.", "Operation", "Tool", "Time", "Done"], rows),
  ]);
}

const printedSection = (title, children) => element("section", {}, [textElement("h2", title), ...children]);

const printedNotices = () =>
  [...byId("notices").querySelectorAll(":scope > p, .error")].map((notice) =>
    textElement("p.notice", notice.innerText),
  );

function printedTable(headings, rows) {
  const row = (tag, cells) =>
    element(
      "tr",
      {},
      cells.map((cell) => textElement(tag, cell ?? "")),
    );
  return element("table", {}, [
    element("thead", {}, [row("th", headings)]),
    element(
      "tbody",
      {},
      rows.map((cells) => row("td", cells)),
    ),
  ]);
}

/** Returns a canvas and its context in CSS pixels. An image would load too late for the printer. */
function printedCanvas() {
  const [width, height] = Object.values(PRINTED_PICTURE).map((size) => size * PRINTED_SHARPNESS);
  const canvas = element("canvas", { width, height });
  return [canvas, scaledContext(canvas, PRINTED_SHARPNESS)];
}

/** Draws the part; for a set-up, from the side of its tools, with only the faces that it cuts in color. */
function printedPicture(scene, setup, renderer) {
  if (!renderer || scene.isEmpty) return null;
  const camera = new Camera(PRINTED_PICTURE, () => {});
  const view = setup?.direction ? Camera.lookingAlong(setup.direction, PRINTED_ASIDE) : scene.bestView();
  camera.jumpTo(camera.framing(scene.outline(), view, 0.75));
  scene.paint(renderer, { only: setup });
  renderer.draw(scene, camera, { ratio: PRINTED_SHARPNESS });
  const [canvas, context] = printedCanvas();
  context.drawImage(renderer.canvas, 0, 0, ...camera.size);
  drawOverlay(context, camera, scene, setup);
  return canvas;
}

function printedFlat(flat) {
  const [canvas, context] = printedCanvas();
  drawFlat(context, flat, flatViewIn(flat, ...Object.values(PRINTED_PICTURE)), new Set());
  return canvas;
}
