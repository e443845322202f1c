// What passes between the coordinator and the workers. All of it is plain data.
import type { LayoutKind } from '../../model/result';
import type { RowLayout } from '../lanes/layout';
import type { Lattice } from '../lattice/lattice';
import type { Candidate, Compacted, Prices, Symmetry } from '../pattern/candidate';
import type { Pattern } from '../pattern/pattern';
import type { AllowedPoses } from '../problem/poses';

/** A strip, and the rate that a layout on it must beat to be made into a pattern. */
export interface TaskTarget {
  strip: number;
  targetRate: number;
}

/** Lanes of one part at some angles, for strips that share a gap. */
export interface SweepTask {
  kind: 'sweep';
  part: number;
  angles: number[];
  targets: TaskTarget[];
  /** How far to take the best layouts. Early in the search the best rate rises too fast for the later stages to pay. */
  lastStage: 'slide' | 'compact' | 'legalize';
}

/** Combinations of bands of one part. */
export interface BandTask extends TaskTarget {
  kind: 'bands';
  part: number;
  /** The best lane layouts of every height. */
  bands: RowLayout[];
}

/** Dense packings of the plane by one part, and slices of them. */
export interface LatticeTask extends TaskTarget {
  kind: 'lattice';
  part: number;
  /** The best so far, best first. */
  lattices: Lattice[];
}

/** The best lanes of one part on each strip, as a classic layout or in other poses than the part is allowed. */
export interface ComparisonTask {
  kind: 'comparison';
  part: number;
  /** They share a gap. */
  strips: number[];
  layout?: LayoutKind;
  poses?: AllowedPoses;
}

/** How to construct a new candidate: by inserting these parts, after the base if there is one. */
export interface Construction {
  symmetry: Symmetry;
  base?: Candidate;
  parts: number[];
  /** The share of the added length that the parts cover, which sets the first pitch. */
  density: number;
}

/** Basin hopping from one start, for the best rate at these prices. */
export interface HopTask extends TaskTarget {
  kind: 'hop';
  start: Compacted | Candidate | Construction;
  /** Report nothing unless the start is improved, since legalizing it as it stands is another task's job. */
  onlyIfImproved: boolean;
  prices: Prices;
  /** With none, the counts stay as they are. */
  addableParts: number[];
  /** For crossover. */
  partners: Candidate[];
  /** A factor on the usual work. */
  effort: number;
}

/** A step of the search. Its result depends on nothing but the task, its seed and the problem. */
export type Task = SweepTask | BandTask | LatticeTask | ComparisonTask | HopTask;

export interface FoundCandidate {
  candidate: Compacted;
  /** Whether legalization was tried on it, with or without success. */
  legalizationTried: boolean;
}

export interface TaskResult {
  /** Starts for later tasks. */
  candidates: FoundCandidate[];
  /** For the planner. */
  patterns: Pattern[];
  /** Lane layouts for later band tasks. */
  bands?: RowLayout[];
  /** Indices of the band task's sampled bands whose exact forms are in `bands`. */
  replacedBands?: number[];
  lattices?: Lattice[];
}
