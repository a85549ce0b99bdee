// The title, the choice of body and unit, the key figures, and whatever went wrong in making the page.

const hasOverview = page.bodies.length > 1 && page.bodies.every((body) => body.placements.length);

function startHeader() {
  choiceButtons(byId("units"), "unit", { mm: "mm", in: "inch" });
  const chooser = byId("bodies");
  chooser.hidden = page.bodies.length < 2;
  fill(chooser, [
    hasOverview && new Option(`All ${page.bodies.length} bodies`, -1),
    ...page.bodies.map((body, i) => new Option(`${i + 1}. ${body.title}`, i)),
  ]);
  chooser.onchange = () => showBody(page.bodies[chooser.value] ?? null);
  watch(["body"], () => {
    chooser.value = page.bodies.indexOf(state.body);
    showNotices();
  });
  watch(["body"], showFigures);
  watch(["body", "unit"], showTitle);
}

function showTitle() {
  const body = state.body;
  const oneOfSeveral = body && page.bodies.length > 1;
  byId("title").textContent = oneOfSeveral ? body.title : page.file;
  byId("subtitle").textContent = !body
    ? counted(page.bodies.length, "body", "bodies")
    : joined([
        oneOfSeveral ? page.file : body.name.trim(),
        worded(body.summary),
        body.quantity > 1 && `quantity ${body.quantity}`,
      ]);
}

function showFigures() {
  const body = state.body;
  const bodies = body ? [body] : page.bodies;
  const total = (count) => bodies.reduce((sum, each) => sum + count(each), 0);
  const figure = (value, label, name = "div.figure") =>
    element(name, {}, [textElement("b", value), textElement("span", label)]);
  const tally = (count, noun) => figure(total(count), total(count) === 1 ? noun : `${noun}s`);
  const doubts = total((each) => each.review.length);
  const alarm = figure(doubts, "to review", `${body ? "button" : "div"}.figure.alarm`);
  const price = body?.plan?.price;
  fill(byId("figures"), [
    tally((each) => each.features.length, "feature"),
    tally((each) => each.faces.length, "face"),
    !doubts ? figure(0, "to review") : body ? selecting(alarm, body.allReview) : alarm,
    body?.plan && tally((each) => each.plan.setups.length, "set-up"),
    price && selecting(figure(price.aside, price.caveat, `button.figure${price.firm ? "" : ".alarm"}`), price),
  ]);
}

function showNotices() {
  const describe = ({ line, entity, message }) => [line && `line ${line}`, entity, message].filter(Boolean).join(": ");
  const notice = (name, summary, lines) =>
    lines.length > 0 &&
    element(name, {}, [textElement("summary", summary), ...lines.map((line) => textElement("p", line))]);
  const [errors, warnings] = ["error", "warning"].map((severity) =>
    page.problems.filter((problem) => problem.severity === severity).map(describe),
  );
  fill(byId("notices"), [
    notice(
      "details.notice.error",
      `Incomplete: part of the file was left out (${counted(errors.length, "problem")})`,
      errors,
    ),
    notice("details.notice", `${counted(warnings.length, "remark")} on reading the file`, warnings),
    ...(state.body ? [state.body] : page.bodies)
      .flatMap((body) => body.omissions)
      .map((text) => textElement("p.notice", text)),
  ]);
}
