// Draws meshes with WebGL 2. However many faces a body has, each pass over it is one draw call.

const EDGE_INK = [0.13, 0.16, 0.21];
const SELECTION_INK = [0.03, 0.2, 0.56];

/** Tangent edges are drawn this much thinner than sharp ones. */
const SMOOTH_WEIGHT = 0.5;

const FACE_NUMBERS_UNIT = 1;

/** The cut lies this share of the part's size past the section plane, so that it never fights with a face in that plane. */
const SECTION_CLEARANCE = 2e-5;

class Renderer {
  #gl;
  #faceProgram;
  #edgeProgram;
  #cutProgram;
  #faceNumbers;
  #uploads = new Map();

  /** Returns null if the browser has no WebGL 2. */
  static on(canvas) {
    // The preserved buffer lets the reader copy the picture.
    const gl = canvas.getContext("webgl2", { antialias: true, stencil: true, preserveDrawingBuffer: true });
    return gl && new Renderer(gl);
  }

  constructor(gl) {
    this.#gl = gl;
    this.#faceProgram = linkProgram(gl, FACE_SHADERS);
    this.#edgeProgram = linkProgram(gl, EDGE_SHADERS);
    this.#cutProgram = linkProgram(gl, CUT_SHADERS);
    this.#faceNumbers = new OffscreenPicture(gl, FACE_NUMBERS_UNIT);
  }

  get canvas() {
    return this.#gl.canvas;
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
  draw(scene, camera, { ratio, seeThrough = false, hasSelection = false, section = null }) {
    const gl = this.#gl;
    resizeCanvas(gl.canvas, camera.size, ratio);
    const view = Renderer.#viewOf(scene, camera, section, ratio);
    const faces = (wanted, opacity, numbered = false) =>
      this.#pass(this.#faceProgram, scene, view, { wanted, opacity, numbered });
    const edges = (wanted, opacity, ink, width, besideOwnFace) => {
      const shared = { viewport: camera.size, faceNumbers: FACE_NUMBERS_UNIT };
      this.#pass(this.#edgeProgram, scene, view, { ...shared, wanted, opacity, ink, width, besideOwnFace });
    };
    this.#faceNumbers.capture(() => {
      this.#clear();
      faces(0, 1, true);
    });
    this.#clear();
    if (seeThrough) faces(Mark.FEATURE | Mark.SELECTED, 1);
    else if (section) this.#drawCut(view, () => faces(0, 1));
    else faces(0, 1);
    gl.depthMask(false);
    gl.enable(gl.BLEND);
    if (seeThrough) faces(0, 0.14);
    edges(0, 1, EDGE_INK, 1.1, !seeThrough);
    if (!hasSelection) return;
    edges(Mark.SELECTED, 1, SELECTION_INK, 2.2, !seeThrough);
    // What the part hides of the selection shows through faintly, but not through a cut, where it would look like air.
    if (section) return;
    gl.depthFunc(gl.GREATER);
    faces(Mark.SELECTED, 0.2);
    edges(Mark.SELECTED, 0.22, SELECTION_INK, 1.1, false);
  }

  /** Returns the camera's frame, moved to the depth of the scene's middle, and the uniforms that follow from it. */
  static #viewOf(scene, camera, section, pixelRatio) {
    const [middle, size, [width, height]] = [boxCenter(scene.box), boxDiagonal(scene.box), camera.size];
    const frame = { ...camera.frame, origin: placePoint(camera.frame, [0, 0, localPoint(camera.frame, middle)[2]]) };
    const toClip = [(2 * camera.scale) / width, (2 * camera.scale) / height, -1 / size];
    if (!section) return { frame, uniforms: { toClip, pixelRatio, section: [0, 0, 0, 1] } };
    const normal = localVector(frame, section.normal);
    const gap = section.offset + SECTION_CLEARANCE * size - dot(section.normal, middle);
    const center = plus(localPoint(frame, middle), normal, gap);
    const side = times(unitVector(cross(normal, Math.abs(normal[0]) < 0.9 ? WORLD.x : WORLD.y)), size / 2);
    const square = [...center, ...side, ...cross(normal, side)];
    return { frame, square, uniforms: { toClip, pixelRatio, section: [...normal, dot(normal, center)] } };
  }

  #clear() {
    const gl = this.#gl;
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.LESS);
    gl.depthMask(true);
    gl.disable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
  }

  /** The plane lies in material wherever the line of sight meets an odd number of the faces that are left. */
  #drawCut({ square, uniforms: { toClip, pixelRatio } }, drawFaces) {
    const gl = this.#gl;
    gl.enable(gl.STENCIL_TEST);
    gl.stencilFunc(gl.ALWAYS, 0, 1);
    gl.stencilOp(gl.KEEP, gl.INVERT, gl.INVERT);
    drawFaces();
    gl.stencilFunc(gl.EQUAL, 1, 1);
    gl.stencilOp(gl.KEEP, gl.KEEP, gl.KEEP);
    gl.useProgram(this.#cutProgram.handle);
    this.#cutProgram.set({ square, toClip, pixelRatio });
    gl.bindVertexArray(null);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    gl.disable(gl.STENCIL_TEST);
  }

  #pass(program, scene, view, uniforms) {
    const gl = this.#gl;
    gl.useProgram(program.handle);
    program.set({ ...view.uniforms, ...uniforms });
    for (const { mesh, frame } of scene.instances) {
      const upload = this.#uploaded(mesh);
      const turn = [frame.x, frame.y, frame.z].flatMap((axis) => localVector(view.frame, axis));
      program.set({ turn, shift: localPoint(view.frame, frame.origin) });
      gl.bindTexture(gl.TEXTURE_2D, upload.looks);
      if (program === this.#faceProgram) {
        gl.bindVertexArray(upload.faces);
        gl.drawElements(gl.TRIANGLES, upload.corners, gl.UNSIGNED_INT, 0);
      } else {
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
}
