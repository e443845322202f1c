import type { Message } from '../messages/message';
import type { Plan } from './plan';

export interface NestOptions {
  /** Seconds that the search may take. */
  time?: number;
  /** A fixed amount of search, in place of `time`: with one seed it gives one plan on any number of threads. */
  work?: number;
  seed?: number;
}

export type LayoutKind = 'one-up' | 'two-up' | 'opposed' | 'mirrored';

/** Another verified plan for the same order. */
export interface Alternative {
  /** `coil`: the best on the one coil that its runs use. `separate`: no run mixes parts. */
  kind: LayoutKind | 'coil' | 'separate' | 'other';
  plan: Plan;
}

/** What the order would reach on one coil alone, or why it cannot be made there. */
export interface CoilComparison {
  coil: string;
  utilization?: number;
  length?: number;
  /** In English. */
  refusal?: string;
  /** The same for any language. A job saved by release 1 has only `refusal`. */
  reason?: Message;
}

/** Shares of the coil area, 0 to 1. Each is absent where the question does not arise or was not reached in time. */
export interface Savings {
  /** Saved by mixing parts, against a separate run for each. */
  mixing?: number;
  /** What allowing every part to be mirrored would save. */
  mirroring?: number;
  /** What allowing every part any angle would save. */
  freeRotation?: number;
}

export interface NestResult {
  plan: Plan;
  /** Best first. */
  alternatives: Alternative[];
  coils: CoilComparison[];
  savings: Savings;
  /** Search done, in the units of `NestOptions.work`. */
  work: number;
  seconds: number;
  /** Whether it was stopped on request. */
  stopped: boolean;
  /**
   * Patterns and side plans that the verifier rejected. None of them is in this result, but any number above 0 is a bug
   * in the search, and the plan may be looser than it could be. A job saved by release 1 has no count.
   */
  rejections?: number;
}

export interface NestProgress {
  /** 0 to 1. */
  fraction: number;
  /** Present when there is a new best plan, which has passed the verifier. */
  plan?: Plan;
}

export interface WidthRange {
  from: number;
  to: number;
  step: number;
}

export interface WidthPoint {
  width: number;
  utilization: number;
}

export interface SlittingAdvice {
  /** Widths that cannot make the order are left out. */
  curve: WidthPoint[];
  /** The best coil in stock, by the same method as the curve. */
  stock?: WidthPoint & { coil: string };
  /** The widths to buy, best first, each with the share of coil area that it saves over `stock`. */
  best: (WidthPoint & { saving?: number })[];
}
