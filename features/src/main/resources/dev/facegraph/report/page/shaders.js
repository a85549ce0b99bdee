// Each face has one texel in the `looks` texture: its color, and in place of opacity the sum of these marks. A change of
// selection therefore uploads four bytes a face and no geometry.

const Mark = { SELECTED: 1, STRIPED: 2, FEATURE: 4 };
const LOOKS_WIDTH = 1024;

const SHADER_HEAD = `#version 300 es
precision highp float;
precision highp int;
`;

const VERTEX_HEAD = `${SHADER_HEAD}
uniform mat3 turn;
uniform vec3 shift;
uniform vec3 toClip;
uniform sampler2D looks;
uniform int wanted; // If not 0, only faces with one of these marks are drawn.
const vec4 NOWHERE = vec4(2, 2, 2, 1);

vec4 lookOf(float face) {
  return texelFetch(looks, ivec2(int(face) % ${LOOKS_WIDTH}, int(face) / ${LOOKS_WIDTH}), 0);
}
int marksOf(vec4 look) { return int(round(look.a * 255.0)); }
bool isWanted(vec4 look) { return wanted == 0 || (marksOf(look) & wanted) != 0; }
vec3 project(vec3 point) { return (turn * point + shift) * toClip; }
`;

const FACE_SHADERS = {
  vertex: `${VERTEX_HEAD}
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in float face;
out vec3 facing;
flat out vec4 paint;

void main() {
  vec4 look = lookOf(face);
  paint = vec4(look.rgb, (marksOf(look) & ${Mark.STRIPED}) != 0);
  facing = turn * normal;
  gl_Position = isWanted(look) ? vec4(project(position), 1) : NOWHERE;
}`,
  fragment: `${SHADER_HEAD}
uniform float opacity;
uniform float pixelRatio;
in vec3 facing;
flat in vec4 paint;
out vec4 pixel;
const vec3 KEY_LIGHT = normalize(vec3(-0.35, 0.7, 0.62));

void main() {
  vec3 n = normalize(facing.z < -0.2 ? -facing : facing);
  float stripe = paint.a * step(0.68, fract((gl_FragCoord.x - gl_FragCoord.y) / (9.0 * pixelRatio)));
  float light = 0.6 + 0.3 * max(dot(n, KEY_LIGHT), 0.0) + 0.22 * max(n.z, 0.0);
  float gleam = 0.12 * pow(max(dot(n, normalize(KEY_LIGHT + vec3(0, 0, 1))), 0.0), 40.0);
  pixel = vec4(min(mix(paint.rgb, vec3(1), 0.6 * stripe) * light + gleam, 1.0), 1) * opacity;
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
  // Coming forward by its own width keeps the line from sinking into the faces on either side.
  point.z += 2.0 * wide * toClip.z / (toClip.x * viewport.x);
  gl_Position = isWanted(lookOf(face)) ? vec4(point, 1) : NOWHERE;
}`,
  fragment: `${SHADER_HEAD}
uniform vec3 ink;
uniform float opacity;
out vec4 pixel;

void main() { pixel = vec4(ink, 1) * opacity; }`,
};
