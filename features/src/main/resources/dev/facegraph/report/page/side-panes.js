// The tabs that choose which of the flat pattern, the plan and the graph stands beside the part.

function startSidePanes() {
  choiceButtons(byId("sides"), "side", { flat: "Flat pattern", plan: "Plan", graph: "Graph" });
  const enlarge = (on) => byId("enlarge").setAttribute("aria-pressed", document.body.classList.toggle("enlarged", on));
  byId("enlarge").onclick = () => enlarge(!document.body.classList.contains("enlarged"));
  watch(["body", "side"], () => {
    if (!state.body) enlarge(false);
    for (const button of byId("sides").children) {
      button.hidden = !sidesOf(state.body).includes(button.value);
      byId(`${button.value}-pane`).hidden = button.value !== state.side;
    }
    byId("graph-tools").hidden = state.side !== "graph";
  });
}

/** The first is the one that a body opens with. */
const sidesOf = (body) => [body?.flat && "flat", body?.plan && "plan", "graph"].filter(Boolean);
