import { BINARY } from './binary.generated';

/**
 * The search's inner loops, in WebAssembly. assembly/index.ts gives the overview, and each function is explained where
 * it is defined. Bodies, trees and stacks are addresses in the kernel's memory.
 */
export interface Kernel {
  // The model of a part.
  newBody(edges: number, pad: number, arm: number): number;
  addEdge(body: number, x: number, y: number, toX: number, toY: number, startSide: number, endSide: number): void;
  fillField(
    body: number,
    left: number,
    bottom: number,
    cell: number,
    sizeU: number,
    sizeV: number,
    margin: number,
  ): void;
  distanceTo(body: number, x: number, y: number): number;
  newDiscTree(capacity: number): number;
  addDisc(tree: number, x: number, y: number, radius: number): void;
  setProbes(body: number, coarse: number, fine: number): void;

  // The beam search of the lanes sweep.
  setFamily(poses: number, samples: number, staggered: boolean, alternating: boolean): void;
  setSample(pose: number, sample: number, bottom: number, top: number): void;
  fillDropTables(): void;
  stackRows(pitch: number, beamWidth: number, maxY: number, maxRows: number): number;
  lowestStack(rows: number): number;
  stackUnder(stack: number): number;
  stackPose(stack: number): number;
  stackShift(stack: number): number;
  stackY(stack: number): number;
  stackPeak(stack: number): number;

  // Loading a candidate.
  setCylinder(width: number, gap: number, pitch: number, symmetry: number, exact: boolean): void;
  usePlane(shear: number): void;
  usePairWeights(): void;
  setCount(count: number): void;
  setPiece(
    i: number,
    body: number,
    x: number,
    y: number,
    angle: number,
    hand: number,
    minAngle: number,
    maxAngle: number,
  ): void;

  // Measuring and reducing overlap.
  locate(i: number): void;
  measure(): number;
  measurePiece(i: number, cutoff: number): number;
  clearance(x: number, y: number, cutoff: number): number;
  relax(force: number, maxSteps: number, tolerance: number, cutoff: number, patience: number): number;
  relaxPiece(i: number, maxSteps: number): number;
  updateWeights(count: number, minGrowth: number, maxGrowth: number, decay: number): number;

  // Reading the result.
  pieceX(i: number): number;
  pieceY(i: number): number;
  pieceAngle(i: number): number;
  pieceEnergy(i: number): number;
  pitch(): number;
  width(): number;
  shear(): number;
  energy(): number;
  maxDepth(): number;
  work(): number;
}

// Every JavaScript engine has it, but TypeScript declares it only with the DOM.
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

export function loadKernel(): Kernel {
  return new WebAssembly.Instance(new WebAssembly.Module(BINARY)).exports;
}
