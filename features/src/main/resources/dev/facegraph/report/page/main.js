// Starts the page. PageTemplate.java lists the scripts, which share one module scope, in the order they are joined.

page.bodies.forEach(linkBody);
state.unit = page.unit;
state.body = hasOverview ? null : page.bodies[0];
state.level = state.body ? state.body.levels.length - 1 : 0;

// The canvases measure themselves when the body changes, so whatever moves them is started first.
watch(["body"], () => {
  document.body.classList.toggle("overview", !state.body);
  document.body.classList.toggle("without-plan", !state.body?.plan);
  showTooltip(null);
});
startHeader();
startLevelControl();
startTreePane();
startPlanPane();
startDetailsPane();
new PartPane();
new GraphPane();
notify(Object.keys(state));

addEventListener("keydown", (event) => event.key === "Escape" && select(null));
