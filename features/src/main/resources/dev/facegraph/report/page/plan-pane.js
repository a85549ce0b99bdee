// The process plan: what needs attention first, then the stock and each set-up's operations in working order.

/** More warnings than this start folded, so that they do not push the set-ups out of sight. */
const WARNINGS_UNFOLDED = 2;

function startPlanPane() {
  const list = new SubjectList(byId("plan"));
  watch(["body"], () => {
    const plan = state.body?.plan;
    byId("plan-summary").textContent = plan?.summary ?? "";
    list.show(plan ? planTree(plan) : []);
  });
  watch(["body", "unit"], () => {
    const assumptions = state.body?.plan?.assumptions;
    if (assumptions)
      fill(
        byId("assumptions"),
        assumptions.map(({ text }) => textElement("p.hint", worded(text))),
      );
  });
}

function planTree({ price, stock, setups, gaps, allWarnings }) {
  const group = (subject) =>
    subject.members.length > 0 && {
      subject,
      children: subject.members.map(leaf),
      folded: subject.members.length > WARNINGS_UNFOLDED,
    };
  const step = (subject) =>
    subject.members.length > 1
      ? { subject, children: subject.members.map(leaf), folded: true }
      : leaf(subject.members[0]);
  return [
    leaf(price),
    group(gaps),
    group(allWarnings),
    leaf(stock),
    ...setups.map((setup) => ({ subject: setup, children: setup.steps.map(step) })),
    element("details", {}, [textElement("summary", "What the plan assumes"), element("div", { id: "assumptions" })]),
  ];
}
