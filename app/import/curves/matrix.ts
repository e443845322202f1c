export type Vector = [x: number, y: number, z: number];

/** An affine map in space: the images of the three axes, then of the origin. */
export type Matrix = [x: Vector, y: Vector, z: Vector, origin: Vector];

export function scaling(x: number, y = x, z = x): Matrix {
  return [
    [x, 0, 0],
    [0, y, 0],
    [0, 0, z],
    [0, 0, 0],
  ];
}

export const IDENTITY = scaling(1);

export function translation(by: Vector): Matrix {
  return [IDENTITY[0], IDENTITY[1], IDENTITY[2], by];
}

/** x' = a·x + c·y + e, y' = b·x + d·y + f */
export function planar(a: number, b: number, c: number, d: number, e = 0, f = 0): Matrix {
  return [[a, b, 0], [c, d, 0], IDENTITY[2], [e, f, 0]];
}

export function rotation(radians: number): Matrix {
  return planar(Math.cos(radians), Math.sin(radians), -Math.sin(radians), Math.cos(radians));
}

/** `w` is 1 for a point and 0 for a direction. */
export function apply([a, b, c, o]: Matrix, [x, y, z]: Vector, w = 1): Vector {
  return [
    a[0] * x + b[0] * y + c[0] * z + o[0] * w,
    a[1] * x + b[1] * y + c[1] * z + o[1] * w,
    a[2] * x + b[2] * y + c[2] * z + o[2] * w,
  ];
}

/** The last matrix is applied first. */
export function compose(...matrices: Matrix[]): Matrix {
  return matrices.reduce((outer, inner) => {
    if (inner === IDENTITY) return outer;
    if (outer === IDENTITY) return inner;
    return [apply(outer, inner[0], 0), apply(outer, inner[1], 0), apply(outer, inner[2], 0), apply(outer, inner[3])];
  }, IDENTITY);
}

export function minus(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function times([x, y, z]: Vector, factor: number): Vector {
  return [x * factor, y * factor, z * factor];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function norm(vector: Vector): number {
  return Math.sqrt(dot(vector, vector));
}

export function normalized(vector: Vector): Vector {
  return times(vector, 1 / norm(vector));
}

/** A normal whose x and y are both below this counts as the world's z axis. The DXF reference sets the value. */
const NEAR_Z_AXIS = 1 / 64;

/** The axes that DXF gives the plane with this normal (its arbitrary axis rule). */
export function planeAxes(normal: Vector): Matrix {
  if (normal[0] === 0 && normal[1] === 0 && normal[2] >= 0) return IDENTITY;
  const z = normalized(normal);
  const x = normalized(cross(Math.abs(z[0]) < NEAR_Z_AXIS && Math.abs(z[1]) < NEAR_Z_AXIS ? [0, 1, 0] : [0, 0, 1], z));
  return [x, cross(z, x), z, [0, 0, 0]];
}
