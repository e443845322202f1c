import type { Blank } from './item';

/** Coils that look the same to the search, and the parts that may share a run on them. */
export interface Strip {
  /** Between the edge margins. */
  width: number;
  coilWidth: number;
  gap: number;
  /** Where the first part may start in the window, and how far from there the parts of a cycle may reach. */
  lead: number;
  span: number;
  /** Indices into the job's parts and coils. */
  parts: number[];
  coils: number[];
}

/** All that a worker needs, as plain data. A limit that does not apply is Infinity. */
export interface Problem {
  blanks: Blank[];
  strips: Strip[];
  maxFeed: number;
  maxPartTypes: number;
  maxPallets: number;
}
