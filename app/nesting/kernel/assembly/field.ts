// A body's signed distance field: the distance to its nearest edge, negative inside the material.
import { Body, edgeAt } from './body';
import { FAR, FIELD_BORDER } from './limits';

/** Millimetres. A ray this far off a row of samples passes through no vertex of a real drawing. */
const RAY_OFFSET: f64 = 1.2345e-7;

/**
 * Allocates the field and samples it by brute force, every edge at every sample. The edges must have been added, the
 * field must enclose them with `margin` to spare, and `sizeU` must be a multiple of 4.
 */
export function fillField(body: Body, left: f32, bottom: f32, cell: f32, sizeU: i32, sizeV: i32, margin: f32): void {
  body.left = left;
  body.bottom = bottom;
  body.cell = cell;
  body.perCell = 1 / <f64>cell;
  body.sizeU = sizeU;
  body.sizeV = sizeV;
  body.margin = margin;
  body.field = heap.alloc(<usize>(sizeU * sizeV) * 4);
  for (let row = 0; row < sizeV; row++) {
    const start = body.field + <usize>(row * sizeU) * 4;
    const y = bottom + <f32>row * cell;
    fillSquares(body, start, y);
    for (let c = 0; c < sizeU; c++) store<f32>(start + c * 4, sqrt(load<f32>(start + c * 4)));
    negateInside(body, start, y);
  }
}

/** Fills the row of samples at `start`, whose height is `y`, with squared distances. */
function fillSquares(body: Body, start: usize, y: f32): void {
  const offsets = f32x4.mul(f32x4(0, 1, 2, 3), f32x4.splat(body.cell));
  for (let c = 0; c < body.sizeU; c += 4) v128.store(start + c * 4, f32x4.splat(FAR * FAR));
  for (let i = 0; i < body.edgeDiscs.count; i++) {
    const edge = edgeAt(body, i);
    const ux = f32x4.splat(<f32>edge.ux),
      uy = f32x4.splat(<f32>edge.uy);
    const length = f32x4.splat(<f32>edge.length),
      dy = f32x4.splat(y - <f32>edge.y);
    const step = f32x4.splat(4 * body.cell);
    let dx = f32x4.add(offsets, f32x4.splat(body.left - <f32>edge.x));
    for (let at = start, end = start + body.sizeU * 4; at < end; at += 16) {
      const along = f32x4.pmin(f32x4.pmax(f32x4.add(f32x4.mul(dx, ux), f32x4.mul(dy, uy)), f32x4.splat(0)), length);
      const ex = f32x4.sub(dx, f32x4.mul(along, ux)),
        ey = f32x4.sub(dy, f32x4.mul(along, uy));
      v128.store(at, f32x4.pmin(v128.load(at), f32x4.add(f32x4.mul(ex, ex), f32x4.mul(ey, ey))));
      dx = f32x4.add(dx, step);
    }
  }
}

/** The even-odd rule: each edge that crosses the row flips the sign of all samples to its right. */
function negateInside(body: Body, start: usize, rowY: f32): void {
  const y = <f64>rowY + RAY_OFFSET;
  for (let i = 0; i < body.edgeDiscs.count; i++) {
    const edge = edgeAt(body, i);
    if (edge.y > y == edge.y + edge.uy * edge.length > y) continue;
    const x = edge.x + ((y - edge.y) * edge.ux) / edge.uy;
    for (let c = <i32>ceil((x - body.left) / body.cell); c < body.sizeU; c++) {
      store<f32>(start + c * 4, -load<f32>(start + c * 4));
    }
  }
}

/** The signed distance at a point of the body's frame, by bilinear interpolation. Past the border it is an estimate. */
export function distanceTo(body: Body, x: f32, y: f32): f32 {
  const gx = (x - body.left) / body.cell,
    gy = (y - body.bottom) / body.cell;
  const u = min(max(gx, 0), <f32>body.sizeU - FIELD_BORDER),
    v = min(max(gy, 0), <f32>body.sizeV - FIELD_BORDER);
  const at = body.field + <usize>(<i32>v * body.sizeU + <i32>u) * 4,
    above = at + body.sizeU * 4;
  const fu = u - floor(u);
  const low = load<f32>(at) + fu * (load<f32>(at, 4) - load<f32>(at));
  const high = load<f32>(above) + fu * (load<f32>(above, 4) - load<f32>(above));
  return low + (v - floor(v)) * (high - low) + max(abs(gx - u), abs(gy - v)) * body.cell;
}
