// Turns the embedded data into linked objects. Whatever can be selected is a subject: it has a tag `is`, the `faces`
// to light up in the part and the graph, and the `features` to light up in the lists.

const page = JSON.parse(byId("data").textContent);

function subjectOf(is, fields, faces = [], features = []) {
  return Object.assign(fields, { is, faces, features });
}

const facesOf = (features) => features.flatMap((feature) => feature.faces);
const distinct = (values) => [...new Set(values)];

/** Returns one subject that stands for several. */
const groupOf = (is, members, color) =>
  subjectOf(is, { members, color }, distinct(facesOf(members)), distinct(members.flatMap((member) => member.features)));

function linkBody(body, index) {
  Object.assign(body, { is: "body", title: body.name.trim() || `Body ${body.id}`, color: seriesColor(index) });
  body.faces.forEach((face, i) => Object.assign(subjectOf("face", face, [face]), { index: i, neighbors: new Set() }));
  const facesAt = (indices) => indices.map((i) => body.faces[i]);

  linkFeatures(body, facesAt);
  subjectOf("base", body.base, facesAt(body.base.faces)).color = BASE_COLOR;
  subjectOf("unexplained", body.unexplained, facesAt(body.unexplained.faces)).color = UNEXPLAINED_COLOR;
  for (const owner of [body.base, body.unexplained, ...body.features]) {
    for (const face of owner.faces) face.owner = owner;
  }
  for (const segment of body.turned) subjectOf("turned", segment, facesAt(segment.faces)).color = BASE_COLOR;
  linkCallouts(body, facesAt);
  linkLevels(body, facesAt);
  for (const bend of body.flat?.bends ?? []) bend.feature = body.featuresById.get(bend.feature);
  if (body.plan) linkPlan(body, facesAt);
}

function linkCallouts(body, facesAt) {
  body.review.forEach((item, i) => {
    const faces = facesAt(item.faces);
    subjectOf("review", item, faces, distinct(faces.flatMap((face) => face.owner.features)));
    Object.assign(item, { name: `Review ${i + 1}`, aside: faces.length ? counted(faces.length, "face") : "" });
    item.color = UNEXPLAINED_COLOR;
    for (const face of faces) (face.doubts ??= []).push(item);
  });
  body.allReview = { ...groupOf("review", body.review, UNEXPLAINED_COLOR), name: "To review" };
  body.allReview.note = body.review.map(({ note }) => note).join(" ");
  for (const each of body.annotations) {
    subjectOf(
      "annotation",
      each,
      facesAt(each.faces),
      each.features.map((id) => body.featuresById.get(id)),
    );
    each.color = each.features[0]?.color ?? BASE_COLOR;
  }
  body.allAnnotations = groupOf("annotation", body.annotations, BASE_COLOR);
  body.allAnnotations.name = counted(body.annotations.length, "annotation");
}

function linkLevels({ levels }, facesAt) {
  for (const level of levels) {
    // A simplified part may have faces that the finished one lacks. They are undefined here, and not in the graph.
    level.faces = facesAt(level.faces);
    level.present = new Set(level.faces);
    for (const edge of level.edges) [edge.left, edge.right] = facesAt(edge.faces);
    level.edges = level.edges.filter(({ left, right }) => left && right);
  }
  for (const { left, right } of levels.at(-1).edges) {
    if (left === right) continue;
    left.neighbors.add(right);
    right.neighbors.add(left);
  }
}

function linkFeatures(body, facesAt) {
  body.featuresById = new Map(body.features.map((feature) => [feature.id, feature]));
  const featuresCalled = (ids) => ids.map((id) => body.featuresById.get(id)).filter(Boolean);
  for (const feature of body.features) {
    subjectOf("feature", feature, facesAt(feature.faces), [feature]);
    feature.color = unpackColor(feature.color);
    feature.parent = body.featuresById.get(feature.parent);
    feature.crosses = featuresCalled(feature.crosses);
    feature.operations = [];
    feature.cautions = [];
  }
  for (const pattern of body.patterns) {
    const members = featuresCalled(pattern.members);
    Object.assign(pattern, groupOf("pattern", members, members[0].color));
    for (const member of members) member.pattern = pattern;
  }
  for (const group of body.groups) {
    const members = featuresCalled(group.members);
    Object.assign(group, groupOf("group", members, members[0].color));
  }
  body.types = distinct(body.groups.map(({ members }) => members[0].type)).map((type) => {
    const members = body.features.filter((feature) => feature.type === type);
    return { ...groupOf("type", members, typeColor(type)), noun: members[0].noun };
  });
}

function linkPlan({ plan, featuresById }, facesAt) {
  const link = (is, entry, color) => {
    const features = entry.features.map((id) => featuresById.get(id));
    const faces = entry.faces.length ? facesAt(entry.faces) : facesOf(features);
    subjectOf(is, entry, faces, features).color = color ?? features[0]?.color ?? BASE_COLOR;
    for (const feature of features) (is === "operation" ? feature.operations : feature.cautions).push(entry);
  };
  const operationsById = new Map();
  plan.setups.forEach((setup, index) => {
    setup.operations = setup.steps.flatMap((step) => step.operations);
    for (const operation of setup.operations) {
      link("operation", operation);
      operation.setup = setup;
      operation.after = operation.after.map((id) => operationsById.get(id)).filter(Boolean);
      operationsById.set(operation.id, operation);
    }
    for (const step of setup.steps)
      Object.assign(step, groupOf("step", step.operations, step.operations[0].color), { setup });
    Object.assign(setup, groupOf("setup", setup.operations, seriesColor(index)));
    for (const face of setup.faces) face.setup = setup;
  });
  for (const entry of plan.unplanned) link("unplanned", entry, UNPLANNED_COLOR);
  for (const face of facesOf(plan.unplanned)) face.isUnplanned = true;
  for (const warning of plan.warnings) link("warning", warning, WARNING_COLOR);
  plan.gaps = groupOf("unplanned", plan.unplanned, UNPLANNED_COLOR);
  Object.assign(plan.gaps, { name: "Not planned", aside: counted(plan.gaps.faces.length, "face") });
  plan.allWarnings = groupOf("warning", plan.warnings, WARNING_COLOR);
  plan.allWarnings.name = counted(plan.warnings.length, "warning");
  subjectOf("stock", plan.stock).color = BASE_COLOR;
  subjectOf("price", plan.price).color = WHITE;
  for (const { feature, cost } of plan.featureCosts) featuresById.get(feature).cost = cost;
}

/** Returns the words for a subject in a list or a tooltip: a name, perhaps a short aside, and a line of notes. */
function caption(subject) {
  const faces = counted(subject.faces.length, "face");
  switch (subject.is) {
    case "body":
      return {
        name: subject.title,
        aside: subject.quantity > 1 ? `× ${subject.quantity}` : "",
        note: joined([
          worded(subject.summary),
          counted(subject.features.length, "feature"),
          subject.review.length && `${subject.review.length} to review`,
        ]),
      };
    case "feature":
      return { name: capitalized(subject.kind), aside: subject.id, note: worded(subject.size) };
    case "group":
      return {
        name: `${subject.members.length > 1 ? `${subject.members.length} × ` : ""}${capitalized(subject.members[0].kind)}`,
        aside: subject.ids,
        note: worded(subject.size),
      };
    case "pattern":
      return {
        name: `${capitalized(subject.features[0].noun)} pattern`,
        aside: subject.id,
        note: worded(subject.size),
      };
    case "type":
      return { name: capitalized(subject.noun), aside: `× ${subject.features.length}`, note: faces };
    case "base":
      return { name: "Base shape", aside: faces, note: worded(subject.size) };
    case "unexplained":
      return { name: "Unexplained", aside: faces, note: `${worded(subject.area)} in no feature or base shape` };
    case "face":
      return {
        name: `${subject.owner.is === "unexplained" ? "Unexplained face" : "Face"} ${subject.id}`,
        note: `${subject.surface}, ${worded(subject.area)}`,
      };
    default:
      return { name: worded(subject.name), aside: subject.aside, note: worded(subject.note) };
  }
}

const colorOf = (subject) => (subject.is === "face" ? subject.owner.color : subject.color);
