// Each face has one texel in the `looks` texture: its color, and in place of opacity the sum of these marks. A change of
// selection therefore uploads four bytes a face and no geometry.

const Mark = { SELECTED: 1, UNEXPLAINED: 2, FEATURE: 4, DOUBTED: 8 };
const LOOKS_WIDTH = 1024;

const SHADER_HEAD = `#version 300 es
precision highp float;
precision highp int;
`;

const VERTEX_HEAD = `${SHADER_HEAD}
uniform mat3 turn;
uniform vec3 shift;
uniform vec3 toClip;
uniform vec4 section; // What lies further along xyz than w is cut away.
uniform sampler2D looks;
out float pastSection;
flat out int faceNumber;
uniform int wanted; // If not 0, only faces with one of these marks are drawn.
const vec4 NOWHERE = vec4(2, 2, 2, 1);

vec4 lookOf(float face) {
  return texelFetch(looks, ivec2(int(face) % ${LOOKS_WIDTH}, int(face) / ${LOOKS_WIDTH}), 0);
}
int marksOf(vec4 look) { return int(round(look.a * 255.0)); }
bool isWanted(vec4 look) { return wanted == 0 || (marksOf(look) & wanted) != 0; }
vec3 project(vec3 point) { return (turn * point + shift) * toClip; }
float past(vec3 point) { return dot(section.xyz, turn * point + shift) - section.w; }
`;

const FRAGMENT_HEAD = `${SHADER_HEAD}
uniform float opacity;
uniform float pixelRatio;
in float pastSection;
flat in int faceNumber;
out vec4 pixel;

vec4 colorOfNumber() { return vec4((ivec3(faceNumber + 1) >> ivec3(0, 8, 16)) & 255, 255) / 255.0; }
`;

const FACE_SHADERS = {
  vertex: `${VERTEX_HEAD}
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in float face;
out vec3 facing;
flat out vec3 paint;
flat out int marks;

void main() {
  vec4 look = lookOf(face);
  paint = look.rgb;
  marks = marksOf(look);
  faceNumber = int(face);
  pastSection = past(position);
  facing = turn * normal;
  gl_Position = isWanted(look) ? vec4(project(position), 1) : NOWHERE;
}`,
  fragment: `${FRAGMENT_HEAD}
uniform bool numbered; // Draws each face's number in place of its color.
in vec3 facing;
flat in vec3 paint;
flat in int marks;
const vec3 DOUBT = vec3(${UNEXPLAINED_COLOR}) / 255.0;
const vec3 KEY_LIGHT = normalize(vec3(-0.35, 0.7, 0.62));

void main() {
  if (pastSection > 0.0) discard;
  vec3 n = normalize(facing.z < -0.2 ? -facing : facing);
  float phase = fract((gl_FragCoord.x - gl_FragCoord.y) / (9.0 * pixelRatio));
  float stripe = step(0.68, phase);
  vec3 color = paint;
  if ((marks & ${Mark.UNEXPLAINED}) != 0) color = mix(paint, vec3(1), 0.6 * stripe);
  if ((marks & ${Mark.DOUBTED}) != 0) color = mix(phase > 0.55 ? vec3(1) : paint, DOUBT, stripe);
  float light = 0.6 + 0.3 * max(dot(n, KEY_LIGHT), 0.0) + 0.22 * max(n.z, 0.0);
  float gleam = 0.12 * pow(max(dot(n, normalize(KEY_LIGHT + vec3(0, 0, 1))), 0.0), 40.0);
  pixel = numbered ? colorOfNumber() : vec4(min(color * light + gleam, 1.0), 1) * opacity;
}`,
};

// WebGL draws no line wider than a device pixel, so each stretch of an edge is a thin rectangle facing the reader.
const EDGE_SHADERS = {
  vertex: `${VERTEX_HEAD}
uniform vec2 viewport;
uniform float width;
layout(location = 0) in vec3 start;
layout(location = 1) in vec3 end;
layout(location = 2) in float face;
layout(location = 3) in float weight;

void main() {
  vec3 a = project(start);
  vec3 b = project(end);
  vec2 along = normalize((b.xy - a.xy) * viewport + vec2(1e-6, 0));
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
  float wide = wanted == 0 ? width * weight : width;
  vec3 point = corner.x < 0.0 ? a : b;
  point.xy += (0.5 * corner.x * along + corner.y * vec2(-along.y, along.x)) * wide / viewport;
  faceNumber = int(face);
  pastSection = past(corner.x < 0.0 ? start : end);
  // Coming forward by more than its width keeps the line from sinking into the faces on either side.
  point.z += 3.5 * wide * toClip.z / (toClip.x * viewport.x);
  gl_Position = isWanted(lookOf(face)) ? vec4(point, 1) : NOWHERE;
}`,
  fragment: `${FRAGMENT_HEAD}
uniform vec3 ink;
uniform sampler2D faceNumbers;
uniform bool besideOwnFace;

// Depth alone would let the edges behind a wall that is thinner than a few pixels come through it.
bool ownFaceShows() {
  for (int i = 0; i < 9; i++) {
    ivec2 at = ivec2(gl_FragCoord.xy + pixelRatio * vec2(i % 3 - 1, i / 3 - 1));
    vec4 seen = texelFetch(faceNumbers, clamp(at, ivec2(0), textureSize(faceNumbers, 0) - 1), 0);
    if (distance(seen, colorOfNumber()) < 0.002) return true;
  }
  return false;
}

void main() {
  if (pastSection > 0.0 || (besideOwnFace && !ownFaceShows())) discard;
  pixel = vec4(ink, 1) * opacity;
}`,
};

// The section plane as one hatched square: its center and two half sides are the columns of `square`.
const CUT_SHADERS = {
  vertex: `${SHADER_HEAD}
uniform mat3 square;
uniform vec3 toClip;

void main() { gl_Position = vec4(square * vec3(1, vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0) * toClip, 1); }`,
  fragment: `${SHADER_HEAD}
uniform float pixelRatio;
out vec4 pixel;

void main() {
  float line = step(0.8, fract((gl_FragCoord.x + gl_FragCoord.y) / (7.0 * pixelRatio)));
  pixel = vec4(mix(vec3(0.42, 0.46, 0.52), vec3(0.2, 0.23, 0.28), line), 1);
}`,
};
