// Starts the page. PageTemplate.java lists the scripts, which share one module scope, in the order they are joined.

page.bodies.forEach(linkBody);
Object.assign(state, openingState(hasOverview ? null : page.bodies[0]), { unit: page.unit });

// The canvases measure themselves when the body changes, so whatever moves them is started first.
watch(["body"], () => {
  document.body.classList.toggle("overview", !state.body);
  showTooltip(null);
});
startHeader();
startSidePanes();
startLevelControl();
startTreePane();
startPlanPane();
startDetailsPane();
new PartPane();
new FlatPane();
new GraphPane();
startRouteSheet();
notify(Object.keys(state));

addEventListener("keydown", (event) => event.key === "Escape" && select(null));
