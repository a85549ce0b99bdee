// Building the page. Text only ever enters it as text nodes, never as markup.

const byId = (id) => document.getElementById(id);

/** Makes an element from a name such as "span.note", its properties, and children; false children are left out. */
function element(name, properties = {}, children = []) {
  const [tag, ...classes] = name.split(".");
  const made = Object.assign(document.createElement(tag), properties);
  made.classList.add(...classes);
  return children.length ? fill(made, children) : made;
}

function fill(parent, children) {
  parent.replaceChildren();
  for (const child of children) if (child) parent.append(child);
  return parent;
}

const textElement = (name, text) => element(name, { textContent: text });
const counted = (number, noun, plural = noun + "s") => `${number} ${number === 1 ? noun : plural}`;
const joined = (texts) => texts.filter(Boolean).join(" · ");
const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);

function swatch(color) {
  const made = element(color === UNEXPLAINED_COLOR ? "span.swatch.striped" : "span.swatch");
  made.style.backgroundColor = cssColor(color);
  return made;
}

/** Fills a container with one button for each of a state field's values, given as {value: label}. */
function choiceButtons(container, field, labels) {
  for (const [value, textContent] of Object.entries(labels)) {
    const button = element("button", { textContent, value, onclick: () => change({ [field]: value }) });
    watch([field], () => button.setAttribute("aria-pressed", state[field] === value));
    container.append(button);
  }
}

/** Returns a function that has `action` run once before the next frame, however often it is called. */
function oncePerFrame(action) {
  let waiting = false;
  return () => {
    if (waiting) return;
    waiting = true;
    requestAnimationFrame(() => {
      waiting = false;
      action();
    });
  };
}

/** How many of a canvas's pixels make a CSS pixel. */
const screenRatio = () => Math.min(devicePixelRatio, 2);

function resizeCanvas(canvas, size, ratio) {
  const [width, height] = size.map((pixels) => Math.max(1, Math.round(pixels * ratio)));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

/** Gives a canvas one pixel for each that it covers on the screen, and returns its cleared context. */
function freshContext(canvas) {
  resizeCanvas(canvas, [canvas.clientWidth, canvas.clientHeight], screenRatio());
  return scaledContext(canvas, screenRatio());
}

/** Returns a canvas's 2D context, cleared and scaled to CSS pixels. */
function scaledContext(canvas, ratio) {
  const context = canvas.getContext("2d");
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.clearRect(0, 0, canvas.width / ratio, canvas.height / ratio);
  context.font = `11px ${getComputedStyle(document.body).fontFamily}`;
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.lineJoin = "round";
  return context;
}

/** Writes on a canvas with a white rim, which keeps the text legible over lines. */
function rimmedText(context, text, x, y, color) {
  context.strokeStyle = "#ffffffd9";
  context.lineWidth = 3;
  context.strokeText(text, x, y);
  context.fillStyle = color;
  context.fillText(text, x, y);
}

/** Names a subject beside the pointer; without a subject, takes the name away. */
function showTooltip(subject, event) {
  const tooltip = byId("tooltip");
  tooltip.hidden = !subject;
  if (!subject) return;
  const { name, aside, note } = caption(subject);
  fill(tooltip, [textElement("b", joined([name, aside])), note]);
  tooltip.style.left = `${Math.max(0, Math.min(event.clientX + 14, innerWidth - tooltip.offsetWidth - 4))}px`;
  tooltip.style.top = `${Math.min(event.clientY + 18, innerHeight - tooltip.offsetHeight - 4)}px`;
}
