// Meshes with closed forms, for the tests of views.

/** A grid over 0 ≤ u, v ≤ 1. `at` gives a position, a normal and perhaps homogeneous parameters. */
function gridMesh(columns, rows, at) {
  const mesh = { positions: [], normals: [], parameters: [], triangles: [] };
  for (let j = 0; j <= rows; j++)
    for (let i = 0; i <= columns; i++) {
      const [position, normal, parameters = []] = at(i / columns, j / rows);
      mesh.positions.push(...position);
      mesh.normals.push(...normal);
      mesh.parameters.push(...parameters);
      const a = j * (columns + 1) + i;
      if (i < columns && j < rows) mesh.triangles.push(a, a + 1, a + columns + 2, a, a + columns + 2, a + columns + 1);
    }
  return mesh;
}

/** The unit sphere, whose parameters (s, t) project stereographically from its north pole. */
export const sphere = (n) =>
  gridMesh(2 * n, n, (u, v) => {
    const [round, half] = [2 * Math.PI * u, (Math.PI * v) / 2];
    const point = [Math.sin(2 * half) * Math.cos(round), Math.sin(2 * half) * Math.sin(round), -Math.cos(2 * half)];
    return [point, point, [Math.sin(half) * Math.cos(round), Math.sin(half) * Math.sin(round), Math.cos(half)]];
  });

export const torus = (n) =>
  gridMesh(2 * n, n, (u, v) => {
    const [a, b] = [2 * Math.PI * u, 2 * Math.PI * v];
    const normal = [Math.cos(b) * Math.cos(a), Math.cos(b) * Math.sin(a), Math.sin(b)];
    return [[0.7 * Math.cos(a) + 0.3 * normal[0], 0.7 * Math.sin(a) + 0.3 * normal[1], 0.3 * normal[2]], normal];
  });

/** The plane y = slope·x over −1 ≤ x, z ≤ 1, without normals. */
export function wall(slope) {
  const { positions, triangles } = gridMesh(3, 3, (u, v) => [[2 * u - 1, slope * (2 * u - 1), 2 * v - 1], []]);
  return { positions, triangles };
}
