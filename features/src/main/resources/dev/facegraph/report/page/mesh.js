// The triangles of a body at one level of detail, and finding the one under the pointer.

/** Decodes the mesh of one face. PageMesh.java describes the bytes. */
function decodePiece(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  let offset = 0;
  const take = (Type, length) => {
    const values = new Type(bytes.buffer, offset, length);
    offset += values.byteLength;
    return values;
  };
  const [vertices, corners, sharpEnds, smoothEnds] = take(Uint32Array, 4);
  const Index = vertices > 0x10000 ? Uint32Array : Uint16Array;
  const piece = {
    positions: take(Float32Array, 3 * vertices),
    normals: take(Int8Array, 4 * vertices),
    triangles: take(Index, corners),
    sharpLines: take(Index, sharpEnds),
    smoothLines: take(Index, smoothEnds),
    box: emptyBox(),
  };
  for (let i = 0; i < vertices; i++) include(piece.box, vertexOf(piece, i));
  return piece;
}

const vertexOf = ({ positions }, i) => [positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]];

/** Returns {pieces, faces, box}, where pieces[i] shows faces[i]. Coordinates are measured from the body's center. */
function meshOf(body, levelIndex) {
  const level = body.levels[levelIndex];
  if (!level.mesh) {
    body.decoded ??= [];
    const pieces = level.pieces.map((i) => (body.decoded[i] ??= decodePiece(body.pieces[i])));
    level.mesh = { pieces, faces: level.faces, box: boxAround(pieces.flatMap(cornersOfPiece)) };
  }
  return level.mesh;
}

const cornersOfPiece = (piece) => (piece.positions.length ? boxCorners(piece.box) : []);

/**
 * Returns where a whole line first meets a face that `counts`, at a distance that `isKept`, or null. The hit is
 * {distance, index of the piece, fromInside}.
 */
function firstHit(mesh, from, along, counts, isKept) {
  let hit = null;
  if (!meetsBox(mesh.box, from, along)) return hit;
  mesh.pieces.forEach((piece, index) => {
    if (!counts(mesh.faces[index]) || !meetsBox(piece.box, from, along)) return;
    const { triangles } = piece;
    for (let i = 0; i < triangles.length; i += 3) {
      const [a, b, c] = [0, 1, 2].map((k) => vertexOf(piece, triangles[i + k]));
      const distance = distanceToTriangle(a, b, c, from, along);
      if (!(distance < (hit?.distance ?? Infinity) && isKept(distance))) continue;
      hit = { distance, index, fromInside: dot(cross(minus(b, a), minus(c, a)), along) > 0 };
    }
  });
  return hit;
}

function meetsBox(box, from, along) {
  let [enter, leave] = [-Infinity, Infinity];
  for (let k = 0; k < 3; k++) {
    const [a, b] = [(box.min[k] - from[k]) / along[k], (box.max[k] - from[k]) / along[k]];
    enter = Math.max(enter, Math.min(a, b));
    leave = Math.min(leave, Math.max(a, b));
  }
  return !(enter > leave);
}

/** Solves from + t·along = a + u·(b − a) + v·(c − a) by Cramer's rule; Infinity for a miss. */
function distanceToTriangle(a, b, c, from, along) {
  const [ab, ac, offset] = [minus(b, a), minus(c, a), minus(from, a)];
  const normal = cross(ab, ac);
  const determinant = -dot(along, normal);
  const swept = cross(offset, along);
  const [u, v] = [dot(ac, swept) / determinant, -dot(ab, swept) / determinant];
  return u >= 0 && v >= 0 && u + v <= 1 ? dot(offset, normal) / determinant : Infinity;
}
