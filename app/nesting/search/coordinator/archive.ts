import { leastBy, sortedBy } from '../../../common/lists';
import { countsKey, countsOf } from '../../pattern/pattern';
import type { Random } from '../../random';
import { rateOf, type Prices, type Settled } from '../../pattern/candidate';
import { TUNING } from '../../tuning';
import type { Found } from '../task';

export interface Entry extends Found {
  niche: string;
  /** Tasks that started from it. */
  visits: number;
}

/** Drafts this close in length are taken for the same. */
const ALIKE = 6e-4;

/** The best drafts so far, kept apart by strip, symmetry and counts so that no one kind crowds out the rest. */
export class Archive {
  entries: Entry[] = [];

  constructor(
    private readonly perNiche: number,
    private readonly random: Random,
  ) {}

  add({ draft, polished }: Found): void {
    const niche = `${draft.strip} ${draft.repeat} ${countsKey(countsOf(draft.pieces))}`;
    const rivals = this.entries.filter((entry) => entry.niche === niche);
    const twin = rivals.find((entry) => Math.abs(entry.draft.length / draft.length - 1) < ALIKE);
    if (twin) {
      if (draft.length < twin.draft.length) Object.assign(twin, { draft, polished });
      return;
    }
    const worst = rivals.length >= this.perNiche ? leastBy(rivals, (entry) => -entry.draft.length) : undefined;
    if (!worst) this.entries.push({ draft, polished, niche, visits: 0 });
    else if (draft.length < worst.draft.length) Object.assign(worst, { draft, polished, visits: 0 });
  }

  /** Keeps the `most` best. */
  trim(most: number, score: (draft: Settled) => number): void {
    if (this.entries.length > 1.2 * most)
      this.entries = sortedBy(this.entries, ({ draft }) => -score(draft)).slice(0, most);
  }

  /** A good draft that has not been tried too often. `score` is near 1 for the best, and 0 to pass one over. */
  choose(score: (draft: Settled) => number): Entry | undefined {
    const best = leastBy(this.entries, ({ draft, visits }) => {
      const own = score(draft);
      const wear = TUNING.wear * Math.log2(1 + visits) ** 1.5;
      return own > 0
        ? wear + TUNING.bulk * Math.log2(draft.pieces.length) - own + TUNING.noise * Math.log(this.random.exponential())
        : Infinity;
    });
    if (!best || score(best.draft) <= 0) return undefined;
    best.visits++;
    return best;
  }

  /** Some good drafts on a strip, to splice with. */
  mates(strip: number, prices: Prices, count: number): Settled[] {
    const drafts = this.entries
      .map(({ draft }) => draft)
      .filter((draft) => draft.strip === strip && draft.repeat !== 'once');
    return sortedBy(drafts, (draft) => -rateOf(draft, prices) * (1 + 0.04 * this.random.next())).slice(0, count);
  }
}
