import type { LayoutKind } from '../../model/result';
import type { Repeat } from '../kernel/kernel';
import type { Lanes } from '../lanes/sweep';
import type { Lattice } from '../lattice/lattice';
import type { Pattern } from '../pattern/pattern';
import type { Turns } from '../problem/poses';
import type { Draft, Prices, Settled } from '../pattern/candidate';

/** A strip, and the rate that a draft on it must reach to be worth polishing. */
export interface Target {
  strip: number;
  bar: number;
}

/** Lanes of one part at some angles, for strips that share a gap. */
export interface SweepTask {
  kind: 'sweep';
  part: number;
  angles: number[];
  targets: Target[];
  /** How far to take the best lanes. Early on, records fall too fast for the dearer steps to pay. */
  depth: 'exact' | 'squeezed' | 'polished';
}

/** Bands of one part, from the best lanes of every height. */
export interface BandTask extends Target {
  kind: 'bands';
  part: number;
  frontier: Lanes[];
}

/** Dense packings of the plane by one part, and strips cut out of them. */
export interface LatticeTask extends Target {
  kind: 'lattice';
  part: number;
  known: Lattice[];
}

/** The best lanes of one part under a rule: a classic layout, or other freedoms than the part has. */
export interface StudyTask {
  kind: 'study';
  part: number;
  strips: number[];
  layout?: LayoutKind;
  turns?: Turns;
}

/** A draft to be built from a base, if any, and these further parts. */
export interface Recipe {
  repeat: Repeat;
  base?: Draft;
  parts: number[];
  density: number;
}

/** Basin hopping. With no `parts` to add, the counts stay as they are. */
export interface HopTask extends Target {
  kind: 'hop';
  start: Settled | Draft | Recipe;
  prices: Prices;
  parts: number[];
  mates: Draft[];
  /** Whether the start has been polished before. */
  polished: boolean;
  effort: number;
}

/** A piece of the search. Its result depends on nothing but itself, its seed and the problem. */
export type Task = SweepTask | BandTask | LatticeTask | StudyTask | HopTask;

export interface Found {
  draft: Settled;
  polished: boolean;
}

export interface Result {
  drafts: Found[];
  patterns: Pattern[];
  frontier?: Lanes[];
  /** Indices into the task's frontier of the rough lanes whose exact forms are in this one. */
  disproved?: number[];
  lattices?: Lattice[];
}
