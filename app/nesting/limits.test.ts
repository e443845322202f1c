import { expect, it } from 'vitest';
import * as kernel from './kernel/assembly/limits';
import * as host from './limits';
import { HOPPING, INITIAL_LAYOUTS } from './tuning/compaction';
import { SWEEP } from './tuning/lanes';
import { FIXED_COUNTS, WINDOW_PACKING } from './tuning/orders';

const { MAX_BEAM, MAX_PIECES, MAX_PITCH, MAX_ROWS, MAX_SAMPLES, MAX_WEIGHTED_PIECES } = host;

it.each([
  'MAX_PIECES',
  'MAX_WEIGHTED_PIECES',
  'MAX_BEAM',
  'MAX_ROWS',
  'MAX_PITCH',
  'MAX_SHIFTS',
  'FAR',
  'MAX_FIELD_ERROR',
])("mirrors the kernel's %s", (name) => {
  expect(host[name]).toBeTypeOf('number');
  expect(host[name]).toBe(kernel[name]);
});

it.each([
  ['the beam', SWEEP.beamWidth, MAX_BEAM],
  ['the trial rows', SWEEP.trialRows, MAX_ROWS],
  ['the samples of a silhouette', SWEEP.samples + SWEEP.sampleJitter, MAX_SAMPLES],
  ['the pitch for few rows', Math.ceil(SWEEP.maxPitchForFewRows * MAX_SAMPLES), MAX_PITCH],
  ['the pitch for many rows', Math.ceil(SWEEP.maxPitchForManyRows * MAX_SAMPLES), MAX_PITCH],
  ['the pieces of a full window', WINDOW_PACKING.maxCrowding * FIXED_COUNTS.maxAperiodicPieces, MAX_WEIGHTED_PIECES],
  // The kernel keeps one place free, for a piece that is being inserted.
  ['the pieces of basin hopping', HOPPING.maxPieces, MAX_PIECES - 1],
  ['the pieces of an initial layout', INITIAL_LAYOUTS.maxPieces + HOPPING.maxGrowth, MAX_PIECES - 1],
])("keeps %s within the kernel's tables", (_, tuned, ceiling) => {
  expect(tuned).toBeLessThanOrEqual(ceiling);
});
