// Draws meshes with WebGL 2. However many faces a body has, each pass over it is one draw call.

const EDGE_INK = [0.13, 0.16, 0.21];
const SELECTION_INK = [0.03, 0.2, 0.56];

/** Tangent edges are drawn this much thinner than sharp ones. */
const SMOOTH_WEIGHT = 0.5;

class Renderer {
  #gl;
  #faceProgram;
  #edgeProgram;
  #uploads = new Map();

  /** Returns null if the browser has no WebGL 2. */
  static on(canvas) {
    // The preserved buffer lets the reader print the page or copy the picture.
    const gl = canvas.getContext("webgl2", { antialias: true, preserveDrawingBuffer: true });
    return gl && new Renderer(gl);
  }

  constructor(gl) {
    this.#gl = gl;
    this.#faceProgram = this.#link(FACE_SHADERS);
    this.#edgeProgram = this.#link(EDGE_SHADERS);
  }

  /** Sets how a mesh's faces look: `lookOf(face)` returns [red, green, blue, marks]. */
  paint(mesh, lookOf) {
    const gl = this.#gl;
    const rows = Math.max(1, Math.ceil(mesh.faces.length / LOOKS_WIDTH));
    const texels = new Uint8Array(4 * LOOKS_WIDTH * rows);
    mesh.faces.forEach((face, i) => texels.set(lookOf(face), 4 * i));
    gl.bindTexture(gl.TEXTURE_2D, this.#uploaded(mesh).looks);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, LOOKS_WIDTH, rows, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
  }

  /** Draws the scene's instances, each a painted {mesh, frame}; its box bounds them all. */
  draw(scene, camera, { seeThrough, hasSelection }) {
    const gl = this.#gl;
    const ratio = sharpen(gl.canvas);
    const faces = (wanted, opacity) =>
      this.#pass(this.#faceProgram, scene, camera, { wanted, opacity, pixelRatio: ratio });
    const edges = (wanted, opacity, ink, width) =>
      this.#pass(this.#edgeProgram, scene, camera, { wanted, opacity, ink, width, viewport: camera.size });
    this.#clear();
    faces(seeThrough ? Mark.FEATURE | Mark.SELECTED : 0, 1);
    gl.depthMask(false);
    gl.enable(gl.BLEND);
    if (seeThrough) faces(0, 0.14);
    edges(0, 1, EDGE_INK, 1.1);
    if (!hasSelection) return;
    edges(Mark.SELECTED, 1, SELECTION_INK, 2.2);
    // What the part hides of the selection shows through faintly.
    gl.depthFunc(gl.GREATER);
    faces(Mark.SELECTED, 0.2);
    edges(Mark.SELECTED, 0.22, SELECTION_INK, 1.1);
  }

  #clear() {
    const gl = this.#gl;
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.LESS);
    gl.depthMask(true);
    gl.disable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.polygonOffset(1, 1);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  }

  #pass(program, scene, camera, uniforms) {
    const gl = this.#gl;
    const [view, [width, height]] = [camera.frame, camera.size];
    const middleDepth = localPoint(view, boxCenter(scene.box))[2];
    const toClip = [(2 * camera.scale) / width, (2 * camera.scale) / height, -1 / boxDiagonal(scene.box)];
    gl.useProgram(program.handle);
    program.set({ ...uniforms, toClip });
    for (const { mesh, frame } of scene.instances) {
      const upload = this.#uploaded(mesh);
      const turn = [frame.x, frame.y, frame.z].flatMap((axis) => localVector(view, axis));
      program.set({ turn, shift: minus(localPoint(view, frame.origin), [0, 0, middleDepth]) });
      gl.bindTexture(gl.TEXTURE_2D, upload.looks);
      if (program === this.#faceProgram) {
        gl.enable(gl.POLYGON_OFFSET_FILL);
        gl.bindVertexArray(upload.faces);
        gl.drawElements(gl.TRIANGLES, upload.corners, gl.UNSIGNED_INT, 0);
      } else {
        gl.disable(gl.POLYGON_OFFSET_FILL);
        gl.bindVertexArray(upload.edges);
        gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, upload.stretches);
      }
    }
  }

  #uploaded(mesh) {
    if (!this.#uploads.has(mesh)) {
      const looks = this.#gl.createTexture();
      this.#uploads.set(mesh, { ...this.#uploadFaces(mesh), ...this.#uploadEdges(mesh), looks });
    }
    return this.#uploads.get(mesh);
  }

  #uploadFaces({ pieces }) {
    const gl = this.#gl;
    const [vertices, corners] = [[], []];
    let first = 0;
    pieces.forEach((piece, index) => {
      const count = piece.positions.length / 3;
      for (let i = 0; i < count; i++)
        vertices.push(...vertexOf(piece, i), ...piece.normals.subarray(4 * i, 4 * i + 3), index);
      for (const corner of piece.triangles) corners.push(first + corner);
      first += count;
    });
    const faces = this.#vertexArray(vertices, [3, 3, 1], 0);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint32Array(corners), gl.STATIC_DRAW);
    return { faces, corners: corners.length };
  }

  #uploadEdges({ pieces }) {
    const values = [];
    let stretches = 0;
    pieces.forEach((piece, index) => {
      for (const ends of [piece.sharpLines, piece.smoothLines]) {
        const weight = ends === piece.sharpLines ? 1 : SMOOTH_WEIGHT;
        for (let i = 0; i < ends.length; i += 2, stretches++) {
          values.push(...vertexOf(piece, ends[i]), ...vertexOf(piece, ends[i + 1]), index, weight);
        }
      }
    });
    return { edges: this.#vertexArray(values, [3, 3, 1, 1], 1), stretches };
  }

  /** Binds a new vertex array of interleaved attributes with these sizes; a divisor of 1 makes them per instance. */
  #vertexArray(values, sizes, divisor) {
    const gl = this.#gl;
    const array = gl.createVertexArray();
    gl.bindVertexArray(array);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(values), gl.STATIC_DRAW);
    const bytes = (count) => Float32Array.BYTES_PER_ELEMENT * sizes.slice(0, count).reduce((a, b) => a + b, 0);
    sizes.forEach((size, location) => {
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, size, gl.FLOAT, false, bytes(sizes.length), bytes(location));
      gl.vertexAttribDivisor(location, divisor);
    });
    return array;
  }

  /** Returns {handle, set}, where `set` takes uniforms by name. */
  #link({ vertex, fragment }) {
    const gl = this.#gl;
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
      [gl.FLOAT]: (at, value) => gl.uniform1f(at, value),
      [gl.FLOAT_VEC2]: (at, value) => gl.uniform2fv(at, value),
      [gl.FLOAT_VEC3]: (at, value) => gl.uniform3fv(at, value),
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
}
