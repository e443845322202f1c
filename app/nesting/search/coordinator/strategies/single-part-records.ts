import { leadingFronts, type RowLayout } from '../../../lanes/layout';
import { densestLattices, type Lattice } from '../../../lattice/lattice';
import { rateOf, type Prices } from '../../../pattern/candidate';
import { pieceRate, type Pattern } from '../../../pattern/pattern';
import type { Random } from '../../../random';
import { SINGLE_PART } from '../../../tuning/single-part';
import type { Task, TaskResult } from '../../task';
import { Archive } from '../archive';

/** The best that has been found for one part alone. Bands and lattices serve every strip with the same gap. */
export class SinglePartRecords {
  readonly archive: Archive;
  readonly bandsByGap = new Map<number, RowLayout[]>();
  readonly latticesByGap = new Map<number, Lattice[]>();
  private readonly rateByStrip = new Map<number, number>();
  private readonly archiveSize: number;

  constructor(
    private readonly prices: Prices,
    stripCount: number,
    random: Random,
  ) {
    this.archive = new Archive(SINGLE_PART.archivePerNiche, random);
    this.archiveSize = SINGLE_PART.archiveSize + SINGLE_PART.archiveSizePerStrip * stripCount;
  }

  /** The most pieces for a millimetre in any pattern on the strip. */
  bestRate(strip: number): number {
    return this.rateByStrip.get(strip) ?? 0;
  }

  /** Forgets the rates of all other patterns, such as a banned one. */
  resetBestRates(patterns: Pattern[]): void {
    this.rateByStrip.clear();
    this.addRates(patterns);
  }

  add(task: Task, gap: number, { candidates, patterns, bands, replacedBands = [], lattices }: TaskResult): void {
    for (const found of candidates) this.archive.add(found);
    this.addRates(patterns);
    this.archive.trim(this.archiveSize, (candidate) => rateOf(candidate, this.prices) / this.bestRate(candidate.strip));
    if (lattices) this.latticesByGap.set(gap, densestLattices([...(this.latticesByGap.get(gap) ?? []), ...lattices]));
    if (!bands) return;
    const replaced = task.kind === 'bands' ? replacedBands.map((i) => task.bands[i]) : [];
    const kept = (this.bandsByGap.get(gap) ?? []).filter((band) => !replaced.includes(band));
    this.bandsByGap.set(gap, leadingFronts([...kept, ...bands]));
  }

  private addRates(patterns: Pattern[]): void {
    for (const pattern of patterns) {
      this.rateByStrip.set(pattern.strip, Math.max(this.bestRate(pattern.strip), pieceRate(pattern)));
    }
  }
}
