// What the kernel offers to TypeScript; `Kernel` in ../kernel.ts gives the same list with its types.
import { Body } from './body';
import { contact } from './overlap';
import { cylinder, piece } from './cylinder';
import { resetWeights } from './weights';

export * from './beam';
export { addDisc, addEdge, newBody, newDiscTree, setProbes } from './body';
export { clearance } from './clearance';
export { locate } from './cylinder';
export { measure, measurePiece } from './energy';
export { distanceTo, fillField } from './field';
export { relax, relaxPiece } from './relax';
export { reweigh } from './weights';

export function setCylinder(width: f64, gap: f64, pitch: f64, repeat: i32, exact: bool): void {
  cylinder.width = width;
  cylinder.gap = gap;
  cylinder.pitch = pitch;
  cylinder.repeat = repeat;
  cylinder.exact = exact;
  cylinder.plane = cylinder.guided = false;
  cylinder.shear = 0;
}

export function guide(): void {
  cylinder.guided = true;
  resetWeights(cylinder.count);
}

export function openPlane(shear: f64): void {
  cylinder.plane = true;
  cylinder.shear = shear;
}

export function width(): f64 {
  return cylinder.width;
}

export function shear(): f64 {
  return cylinder.shear;
}

export function setCount(count: i32): void {
  cylinder.count = count;
}

export function setPiece(i: i32, body: Body, x: f64, y: f64, angle: f64, hand: f64, least: f64, most: f64): void {
  const own = piece(i);
  own.body = body;
  own.x = x;
  own.y = y;
  own.angle = angle;
  own.hand = hand;
  own.leastAngle = least;
  own.mostAngle = most;
}

export function pieceX(i: i32): f64 {
  return piece(i).x;
}

export function pieceY(i: i32): f64 {
  return piece(i).y;
}

export function pieceAngle(i: i32): f64 {
  return piece(i).angle;
}

export function pieceStrain(i: i32): f64 {
  return piece(i).strain;
}

export function pitch(): f64 {
  return cylinder.pitch;
}

export function energy(): f64 {
  return cylinder.energy;
}

export function deepest(): f64 {
  return contact.deepest;
}

export function work(): f64 {
  return contact.work;
}
