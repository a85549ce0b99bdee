// The two chores of WebGL that have nothing to do with parts: linking a program, and keeping a picture to look into.

/** Returns {handle, set}, where `set` takes uniforms by name. */
function linkProgram(gl, { vertex, fragment }) {
  const handle = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(handle, shader);
  }
  gl.linkProgram(handle);
  if (!gl.getProgramParameter(handle, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(handle));
  const setters = {
    [gl.INT]: (at, value) => gl.uniform1i(at, value),
    [gl.BOOL]: (at, value) => gl.uniform1i(at, value),
    [gl.SAMPLER_2D]: (at, value) => gl.uniform1i(at, value),
    [gl.FLOAT]: (at, value) => gl.uniform1f(at, value),
    [gl.FLOAT_VEC2]: (at, value) => gl.uniform2fv(at, value),
    [gl.FLOAT_VEC3]: (at, value) => gl.uniform3fv(at, value),
    [gl.FLOAT_VEC4]: (at, value) => gl.uniform4fv(at, value),
    [gl.FLOAT_MAT3]: (at, value) => gl.uniformMatrix3fv(at, false, value),
  };
  const uniforms = new Map();
  for (let i = 0; i < gl.getProgramParameter(handle, gl.ACTIVE_UNIFORMS); i++) {
    const { name, type } = gl.getActiveUniform(handle, i);
    const at = gl.getUniformLocation(handle, name);
    uniforms.set(name, (value) => setters[type](at, value));
  }
  return { handle, set: (values) => Object.entries(values).forEach(([name, value]) => uniforms.get(name)(value)) };
}

/** A picture as large as the canvas, which shaders read from a texture unit. */
class OffscreenPicture {
  #gl;
  #unit;
  #framebuffer;
  #texture;
  #depths;
  #size = "";

  constructor(gl, unit) {
    this.#gl = gl;
    this.#unit = unit;
    this.#framebuffer = gl.createFramebuffer();
    this.#texture = gl.createTexture();
    this.#depths = gl.createRenderbuffer();
  }

  /** Has `draw` draw into this picture instead of the canvas. */
  capture(draw) {
    const gl = this.#gl;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#framebuffer);
    this.#resize(gl.drawingBufferWidth, gl.drawingBufferHeight);
    draw();
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  }

  #resize(width, height) {
    if (this.#size === `${width} ${height}`) return;
    this.#size = `${width} ${height}`;
    const gl = this.#gl;
    gl.activeTexture(gl.TEXTURE0 + this.#unit);
    gl.bindTexture(gl.TEXTURE_2D, this.#texture);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    gl.activeTexture(gl.TEXTURE0);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.#texture, 0);
    gl.bindRenderbuffer(gl.RENDERBUFFER, this.#depths);
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH_COMPONENT24, width, height);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.RENDERBUFFER, this.#depths);
  }
}
