import type { NestItem } from './item';

/**
 * Coils that look the same to the search, and the parts that may share a run on them. Lengths are millimetres.
 *
 * The window is the length of coil that the cutting head can reach between two feeds, so every cycle must lie in it.
 * As a measure of area, one window is `width` × `span`.
 */
export interface Strip {
  /** Between the edge margins. */
  width: number;
  coilWidth: number;
  gap: number;
  /** Where the first part may start in the window. */
  lead: number;
  /** How far past the lead the parts of a cycle may reach. */
  span: number;
  /** Indices into the job's parts and coils. */
  parts: number[];
  coils: number[];
}

/**
 * All that a worker needs, as plain data. Throughout the search, a `part` is an index into `items` and a `strip` is an
 * index into `strips`. A limit that does not apply is Infinity.
 */
export interface Problem {
  items: NestItem[];
  strips: Strip[];
  maxFeed: number;
  maxPartTypes: number;
  maxPallets: number;
}
