// The slider from the base shape to the finished part.

function startLevelControl() {
  const slider = byId("level");
  slider.oninput = () => {
    const level = slider.valueAsNumber;
    const lost = state.selected && !isAtLevel(state.selected, level);
    change(lost ? { level, selected: null, pickedFace: null } : { level });
  };
  watch(["body", "level"], () => {
    const { body, level } = state;
    byId("levels").hidden = !body;
    if (!body) return;
    const last = body.levels.length - 1;
    Object.assign(slider, { max: Math.max(1, last), value: last ? level : 1, disabled: !last });
    const note = describeLevel(body, level);
    Object.assign(byId("level-note"), { textContent: note, title: note });
    slider.setAttribute("aria-valuetext", note);
  });
}

function describeLevel(body, level) {
  const last = body.levels.length - 1;
  const all = counted(body.features.length, "feature");
  if (!last) return body.features.length ? "Only the finished part can be shown." : "This part has no features.";
  if (level === last) return `Level ${level} of ${last}: the finished part, with ${all}`;
  const shown = body.features.filter((feature) => isAtLevel(feature, level)).length;
  if (level > 0) return `Level ${level} of ${last}: ${shown} of ${all}`;
  return `Level 0 of ${last}: the base shape${shown ? `, with ${counted(shown, "feature")} that could not be taken away` : ""}`;
}
