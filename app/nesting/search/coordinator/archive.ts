import { greatestBy, leastBy, sortedBy } from '../../../common/lists';
import { rateOf, type Compacted, type Prices } from '../../pattern/candidate';
import { countsKey, countsOf } from '../../pattern/pattern';
import type { Random } from '../../random';
import { ARCHIVE } from '../../tuning/scheduler';
import type { FoundCandidate } from '../task';

export interface ArchiveEntry {
  candidate: Compacted;
  /** Whether a task has tried to legalize it, or has been sent to do so. */
  legalizationAssigned: boolean;
  /** The same for the same strip, symmetry and counts. */
  niche: string;
  /** Tasks that started from it. */
  visits: number;
}

/** The best candidates so far. Each niche keeps only a few, so that no one kind crowds out the rest. */
export class Archive {
  entries: ArchiveEntry[] = [];

  constructor(
    private readonly perNiche: number,
    private readonly random: Random,
  ) {}

  add({ candidate, legalizationTried: legalizationAssigned }: FoundCandidate): void {
    const niche = `${candidate.strip} ${candidate.symmetry} ${countsKey(countsOf(candidate.pieces))}`;
    const rivals = this.entries.filter((entry) => entry.niche === niche);
    const pitch = candidate.estimatedPitch;
    const pitchOf = (entry: ArchiveEntry): number => entry.candidate.estimatedPitch;
    const duplicate = rivals.find((entry) => Math.abs(pitchOf(entry) / pitch - 1) < ARCHIVE.minDifference);
    if (duplicate) {
      if (pitch < pitchOf(duplicate)) Object.assign(duplicate, { candidate, legalizationAssigned });
      return;
    }
    const worst = rivals.length >= this.perNiche ? greatestBy(rivals, pitchOf) : undefined;
    if (!worst) this.entries.push({ candidate, legalizationAssigned, niche, visits: 0 });
    else if (pitch < pitchOf(worst)) Object.assign(worst, { candidate, legalizationAssigned, visits: 0 });
  }

  /** Keeps the `size` best, once there are clearly more. */
  trim(size: number, score: (candidate: Compacted) => number): void {
    if (this.entries.length <= ARCHIVE.trimAt * size) return;
    this.entries = sortedBy(this.entries, ({ candidate }) => -score(candidate)).slice(0, size);
  }

  /** A good start that has not been tried too often. `score` is near 1 for the best, and 0 to pass one over. */
  choose(score: (candidate: Compacted) => number): ArchiveEntry | undefined {
    const best = leastBy(this.entries, ({ candidate, visits }) => {
      const merit = score(candidate);
      if (!(merit > 0)) return Infinity;
      const visitPenalty = ARCHIVE.visitPenalty * Math.log2(1 + visits) ** ARCHIVE.visitPower;
      const sizePenalty = ARCHIVE.sizePenalty * Math.log2(candidate.pieces.length);
      // Gumbel noise makes this a softmax choice.
      return visitPenalty + sizePenalty - merit + ARCHIVE.noise * Math.log(this.random.exponential());
    });
    if (!best || score(best.candidate) <= 0) return undefined;
    best.visits++;
    return best;
  }

  /** The candidates on a strip that repeat. */
  periodicOn(strip: number): Compacted[] {
    return this.entries
      .map(({ candidate }) => candidate)
      .filter((candidate) => candidate.strip === strip && candidate.symmetry !== 'aperiodic');
  }

  /** Some good candidates on a strip, for crossover. */
  partners(strip: number, prices: Prices, count: number): Compacted[] {
    const noisyRate = (candidate: Compacted): number =>
      rateOf(candidate, prices) * (1 + ARCHIVE.partnerNoise * this.random.next());
    return sortedBy(this.periodicOn(strip), (candidate) => -noisyRate(candidate)).slice(0, count);
  }
}
