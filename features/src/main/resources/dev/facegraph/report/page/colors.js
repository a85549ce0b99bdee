// Colors are [red, green, blue] from 0 to 255. Red belongs to the unexplained faces alone.

const BASE_COLOR = [200, 206, 214];
const UNEXPLAINED_COLOR = [226, 32, 62];
const ACCENT_COLOR = [21, 96, 212];
const WARNING_COLOR = [232, 160, 20];
const UNPLANNED_COLOR = [84, 94, 108];
const WHITE = [255, 255, 255];
const BLACK = [0, 0, 0];

const TYPE_COLORS = new Map([
  ["hole", [58, 134, 232]],
  ["pocket", [64, 180, 108]],
  ["passage", [24, 170, 170]],
  ["slot", [242, 142, 44]],
  ["step", [238, 203, 112]],
  ["groove", [214, 112, 196]],
  ["boss", [240, 172, 132]],
  ["chamfer", [146, 108, 222]],
  ["fillet", [126, 206, 226]],
  ["rib", [166, 196, 72]],
  ["flat", [186, 148, 96]],
  ["handle", [124, 140, 196]],
  ["void", [104, 126, 112]],
]);
const OTHER_TYPE_COLOR = [150, 160, 90];

/** For set-ups and bodies: the types' colors, in an order that sets the first few far apart. */
const SERIES_COLORS = ["hole", "slot", "pocket", "chamfer", "step", "passage", "groove", "rib", "flat", "fillet"].map(
  (type) => TYPE_COLORS.get(type),
);

/** Features of a type take turns at these shares of white (or, below zero, black), so that neighbors differ. */
const SHADES = [0, 0.26, -0.17, 0.13, -0.08];

const mixColors = (a, b, share) => plus(a, minus(b, a), share);
const cssColor = (color, opacity = 1) => `rgb(${color.map(Math.round).join(" ")} / ${opacity})`;
const seriesColor = (index) => SERIES_COLORS[index % SERIES_COLORS.length];

function typeColor(type, turn = 0) {
  const shade = SHADES[turn % SHADES.length];
  return mixColors(TYPE_COLORS.get(type) ?? OTHER_TYPE_COLOR, shade < 0 ? BLACK : WHITE, Math.abs(shade));
}

function faceColor(face) {
  if (face.owner.is === "unexplained") return UNEXPLAINED_COLOR;
  if (state.coloring !== "setup") return face.owner.color;
  return face.isUnplanned ? UNPLANNED_COLOR : (face.setup?.color ?? BASE_COLOR);
}
