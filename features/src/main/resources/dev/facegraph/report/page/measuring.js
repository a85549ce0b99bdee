// Measures between two faces. Distances and angles come from the exact surfaces; only the clicked points are of the mesh.

/** Returns the subject that a click on a face makes: it starts a measurement, or ends the one that is open. */
function measureTo({ face, point }) {
  const open = state.selected?.is === "measurement" && state.selected.picks.length === 1;
  const picks = [...(open ? state.selected.picks : []), { face, point }];
  const faces = distinct(picks.map((pick) => pick.face));
  const readings = picks.length === 2 ? readingsBetween(...picks) : [];
  const diameters = faces
    .filter(({ geometry }) => geometry?.radius)
    .map(({ id, geometry }) => ({ term: `Diameter of ${id}`, value: lengthText(2 * geometry.radius) }));
  const note = picks.length === 1 ? "Click the second face." : undefined;
  const fields = { name: "Measurement", note, picks, main: readings[0], facts: [...readings, ...diameters] };
  return subjectOf("measurement", { ...fields, color: ACCENT_COLOR }, faces);
}

/** Returns readings, each {term, value} and perhaps the `ends` of its dimension line, the most telling first. */
function readingsBetween(first, second) {
  const apart = distanceBetween(first.point, second.point);
  const clicked = {
    term: "Clicked points",
    value: lengthText(apart, 1).map((text) => `about ${text}`),
    ends: [first.point, second.point],
  };
  const [a, b] = [first, second].map(({ face, point }) => face.geometry && { ...face.geometry, near: point });
  if (!a || !b || first.face === second.face) return [clicked];
  const order = ["plane", "axis", "center"];
  const [low, high] = order.indexOf(a.kind) <= order.indexOf(b.kind) ? [a, b] : [b, a];
  return [...exactReadings(low, high), clicked];
}

function exactReadings(a, b) {
  if (a.kind === "plane") {
    if (b.kind === "plane" && !isParallel(a.direction, b.direction)) {
      return [angleReading("Angle", 180 - degreesBetween(a.direction, b.direction))];
    }
    if (b.kind === "axis" && Math.abs(dot(a.direction, b.direction)) > PARALLEL_SINE) {
      return [angleReading("Axis to face", Math.abs(90 - degreesBetween(a.direction, b.direction)))];
    }
    const from = nearestOn(b, b.near);
    const term = { plane: "Distance", axis: "Axis to face", center: "Center to face" }[b.kind];
    return spanReadings(term, [from, nearestOn(a, from)], b.radius);
  }
  if (b.kind === "axis" && !isParallel(a.direction, b.direction)) {
    const across = unitVector(cross(a.direction, b.direction));
    const angle = degreesBetween(a.direction, b.direction);
    return [
      angleReading("Between axes", Math.min(angle, 180 - angle)),
      { term: "Axes miss by", value: lengthText(Math.abs(dot(across, minus(a.origin, b.origin)))) },
    ];
  }
  const from = nearestOn(b, b.near);
  const ends = [from, nearestOn(a, from)];
  const readings = spanReadings("Between centers", ends, a.radius && b.radius && a.radius + b.radius);
  const nested = Math.abs(a.radius - b.radius) - distanceBetween(...ends);
  return nested > 0 ? [readings[0], { term: "Nearest", value: lengthText(nested) }] : readings;
}

/** With the sum of the radii at its ends, a span also gives the nearest and farthest points of their full circles. */
function spanReadings(term, ends, radii) {
  const length = distanceBetween(...ends);
  return [
    { term, value: lengthText(length), ends },
    radii && length > radii && { term: "Nearest", value: lengthText(length - radii) },
    radii && { term: "Farthest", value: lengthText(length + radii) },
  ].filter(Boolean);
}

const angleReading = (term, degrees) => ({ term, value: `${Number(degrees.toFixed(2))}°` });

function nearestOn({ kind, origin, direction }, point) {
  if (kind === "center") return origin;
  const along = dot(minus(point, origin), direction);
  return kind === "plane" ? plus(point, direction, -along) : plus(origin, direction, along);
}

function drawMeasurement(context, camera, { picks, main }) {
  const ink = cssColor(ACCENT_COLOR);
  const clicked = picks.map(({ point }) => point);
  for (const point of clicked) {
    Object.assign(context, { fillStyle: ink, strokeStyle: "#fff", lineWidth: 3 });
    context.beginPath();
    context.arc(...camera.toScreen(point), 3, 0, 2 * Math.PI);
    context.stroke();
    context.fill();
  }
  if (!main) return;
  const [from, to] = (main.ends ?? clicked).map((point) => camera.toScreen(point));
  const middle = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  for (const [color, width] of main.ends
    ? [
        ["#fff", 4],
        [ink, 1.8],
      ]
    : []) {
    for (const end of [from, to]) drawArrow(context, middle, end, color, width);
  }
  context.save();
  context.font = context.font.replace("11px", "bold 14px");
  rimmedText(context, worded(main.value), middle[0], middle[1] - 12, "#08338f");
  context.restore();
}
