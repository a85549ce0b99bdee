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
}

function planTree({ stock, setups, unplanned, warnings, assumptions }) {
  const group = (is, name, members) => {
    if (!members.length) return null;
    const features = distinct(members.flatMap((member) => member.features));
    const subject = subjectOf(is, { name, color: members[0].color, members }, distinct(facesOf(members)), features);
    return { subject, children: members.map(leaf), folded: members.length > WARNINGS_UNFOLDED };
  };
  return [
    group("unplanned", `${counted(unplanned.length, "feature")} not planned`, unplanned),
    group("warning", counted(warnings.length, "warning"), warnings),
    leaf(stock),
    ...setups.map((setup) => ({ subject: setup, children: setup.operations.map(leaf) })),
    element("details", {}, [
      textElement("summary", "What the times assume"),
      ...assumptions.map((assumption) => textElement("p.hint", assumption)),
    ]),
  ];
}
