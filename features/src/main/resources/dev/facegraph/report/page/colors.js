// Colors are [red, green, blue] from 0 to 255. Those of faces come from Palette.java.

const PALETTE = JSON.parse(byId("palette").textContent);
const unpackColor = (bits) => [bits >> 16, (bits >> 8) & 255, bits & 255];

const BASE_COLOR = unpackColor(PALETTE.base);
const UNEXPLAINED_COLOR = unpackColor(PALETTE.unexplained);
const ACCENT_COLOR = [21, 96, 212];
const WARNING_COLOR = [232, 160, 20];
const UNPLANNED_COLOR = [84, 94, 108];
const WHITE = [255, 255, 255];
const BLACK = [0, 0, 0];

const TYPE_COLORS = new Map(Object.entries(PALETTE.types).map(([type, bits]) => [type, unpackColor(bits)]));
const OTHER_TYPE_COLOR = unpackColor(PALETTE.otherType);

/** For set-ups and bodies: the types' colors, in an order that sets the first few far apart. */
const SERIES_COLORS = ["hole", "slot", "pocket", "boss", "step", "passage", "fillet", "groove", "chamfer", "flat"].map(
  (type) => TYPE_COLORS.get(type),
);

const mixColors = (a, b, share) => plus(a, minus(b, a), share);
const cssColor = (color, opacity = 1) => `rgb(${color.map(Math.round).join(" ")} / ${opacity})`;
const seriesColor = (index) => SERIES_COLORS[index % SERIES_COLORS.length];

const typeColor = (type) => TYPE_COLORS.get(type) ?? OTHER_TYPE_COLOR;

function faceColor(face, coloring = state.coloring) {
  if (face.owner.is === "unexplained") return UNEXPLAINED_COLOR;
  if (coloring !== "setup") return face.owner.color;
  return face.isUnplanned ? UNPLANNED_COLOR : (face.setup?.color ?? BASE_COLOR);
}
