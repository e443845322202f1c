import { DEGREE } from '../../../../geometry/transform';
import type { Repeat } from '../../../kernel/kernel';
import { contenders } from '../../../lanes/bands';
import { sweepAngles, type Lanes } from '../../../lanes/sweep';
import { densest, type Lattice } from '../../../lattice/lattice';
import { greatest, groupBy, leastBy, range } from '../../../../common/lists';
import type { Pattern } from '../../../pattern/pattern';
import type { Problem } from '../../../problem/problem';
import type { Random } from '../../../random';
import { copiesOf, rateOf, repeated, suits, type Prices } from '../../../pattern/candidate';
import { folded } from '../../../pattern/half-turn';
import { TUNING } from '../../../tuning';
import { Archive, type Entry } from '../archive';
import type { Assignment } from './strategy';
import type { HopTask, Recipe, Result, SweepTask, Target, Task } from '../../task';

/** A part is small on a strip this many times its radius wide. */
const SMALL = 14;

/** A symmetry that the parts allow, at random. */
export function someRepeat(problem: Problem, parts: number[], random: Random): Repeat {
  const allowed = (['plain', 'turned', 'glided'] as const).filter((repeat) =>
    parts.every((part) => suits(problem.blanks[part].turns, repeat)),
  );
  return random.weighted(allowed, (repeat) => (repeat === 'turned' ? TUNING.turnedWeight : 1));
}

/** The search for patterns of one part alone: lanes, then bands, then squeezing. */
export class Singles {
  readonly archive: Archive;
  readonly strips: number[];
  /** By strip, the most pieces for a millimetre in any pattern. */
  readonly rates = new Map<number, number>();
  private readonly prices: Prices;
  /** By gap. */
  private readonly frontiers = new Map<number, Lanes[]>();
  private readonly lattices = new Map<number, Lattice[]>();

  constructor(
    private readonly problem: Problem,
    private readonly part: number,
    private readonly random: Random,
  ) {
    this.archive = new Archive(TUNING.perNiche, random);
    this.strips = range(problem.strips.length).filter((strip) => problem.strips[strip].parts.includes(part));
    this.prices = problem.blanks.map((_, i) => (i === part ? 1 : 0));
  }

  note({ strip, pieces, pitch }: Pattern): void {
    this.rates.set(strip, Math.max(this.rateOn(strip), pieces.length / pitch));
  }

  rateOn(strip: number): number {
    return this.rates.get(strip) ?? 0;
  }

  private target(strip: number): Target {
    const { radius, quantity } = this.problem.blanks[this.part];
    // On a short strip, a looser pattern with squarer ends may be the better one.
    const ends = Math.min(0.06, (radius * this.rateOn(strip)) / quantity - 0.002);
    return { strip, bar: this.rateOn(strip) * (ends > 0 ? 1 - ends : 1.0001) };
  }

  /** A task whose drafts, patterns, bands and lattices are kept. */
  private assign(task: Task, strip: number): Assignment {
    const { gap } = this.problem.strips[strip];
    const absorb = ({ drafts, patterns, frontier, disproved = [], lattices }: Result): void => {
      for (const found of drafts) this.archive.add(found);
      for (const pattern of patterns) this.note(pattern);
      this.archive.trim(
        100 + 20 * this.strips.length,
        (draft) => rateOf(draft, this.prices) / this.rateOn(draft.strip),
      );
      if (lattices) this.lattices.set(gap, densest([...(this.lattices.get(gap) ?? []), ...lattices]));
      if (!frontier) return;
      const gone = task.kind === 'bands' ? disproved.map((i) => task.frontier[i]) : [];
      this.frontiers.set(
        gap,
        contenders([...(this.frontiers.get(gap) ?? []).filter((band) => !gone.includes(band)), ...frontier]),
      );
    };
    return { task, absorb };
  }

  private sweep(angles: number[], strips: number[], depth: SweepTask['depth'] = 'polished'): Assignment {
    return this.assign(
      { kind: 'sweep', part: this.part, angles, targets: strips.map((strip) => this.target(strip)), depth },
      strips[0],
    );
  }

  private byGap(): number[][] {
    return groupBy(this.strips, (strip) => this.problem.strips[strip].gap);
  }

  /** One sweep round the angles, `step` degrees apart, in small tasks; each is made when its turn comes. */
  opening(step: number): (() => Assignment)[] {
    const { turns, edgeAngles, radius } = this.problem.blanks[this.part];
    const angles = sweepAngles(turns, edgeAngles, step * DEGREE);
    const crowded = this.problem.blanks.length > 1;
    const tasks = Math.ceil(angles.length / (turns.mirror ? TUNING.sweepAngles / 2 : TUNING.sweepAngles));
    const sweeps = this.byGap().flatMap((strips) =>
      range(tasks).map(
        (k) => (): Assignment =>
          this.sweep(
            angles.filter((_, i) => i % tasks === k),
            strips,
            k === 0 && crowded ? 'exact' : 'squeezed',
          ),
      ),
    );
    // For a small part the best lattice is hard to beat, and knowing it early saves squeezing worse lanes.
    const small = this.strips.filter((strip) => this.problem.strips[strip].width > SMALL * radius).slice(-3);
    return [sweeps[0], ...small.map((strip) => (): Assignment => this.lattice(strip)), ...sweeps.slice(1)];
  }

  bands(strip: number): Assignment | undefined {
    const frontier = this.frontiers.get(this.problem.strips[strip].gap);
    return frontier && this.assign({ kind: 'bands', part: this.part, frontier, ...this.target(strip) }, strip);
  }

  lattice(strip: number): Assignment {
    const known = this.lattices.get(this.problem.strips[strip].gap) ?? [];
    return this.assign({ kind: 'lattice', part: this.part, known, ...this.target(strip) }, strip);
  }

  private resweep(strip: number): Assignment | undefined {
    const { turns, edgeAngles } = this.problem.blanks[this.part];
    if (turns.angles && turns.tolerance === 0 && this.random.chance(0.5)) return undefined;
    const angles = this.random.shuffled(sweepAngles(turns, edgeAngles, DEGREE, this.random.next() * DEGREE));
    return this.sweep(
      angles.slice(0, TUNING.sweepAngles),
      this.byGap().find((strips) => strips.includes(strip)) ?? [strip],
    );
  }

  private recipe(strip: number): Recipe | undefined {
    const { problem, part, random } = this;
    const { width } = problem.strips[strip];
    const { area, radius } = problem.blanks[part];
    const repeat = someRepeat(problem, [part], random);
    // The pitch is some fraction or small multiple of the part's size.
    const pitch = 2 * radius * 2 ** random.between(TUNING.shortestFresh, TUNING.longestFresh);
    const count = Math.max(1, Math.round((pitch * this.rateOn(strip)) / copiesOf(repeat)));
    if (count > TUNING.freshPieces) return undefined;
    return {
      repeat,
      parts: range(count).map(() => part),
      density: (random.between(0.9, 1.05) * this.rateOn(strip) * area) / width,
    };
  }

  next(strip: number): Assignment | undefined {
    const { random, prices } = this;
    const other = random.chance(TUNING.sweepShare) && (random.chance(0.4) ? this.bands(strip) : this.resweep(strip));
    if (other) return other;
    if (random.chance(TUNING.latticeShare)) return this.lattice(strip);

    const recipe = random.chance(TUNING.freshShare) ? this.recipe(strip) : undefined;
    const top = greatest(this.archive.entries, ({ draft }) => (draft.strip === strip ? rateOf(draft, prices) : 0));
    const entry = recipe
      ? undefined
      : this.archive.choose((draft) => (draft.strip === strip ? rateOf(draft, prices) / top : 0));
    let start: HopTask['start'] | undefined = entry?.draft ?? recipe ?? this.recipe(strip);
    if (!start) return this.resweep(strip);
    if (entry && entry.draft.pieces.length <= TUNING.mostDoubled && random.chance(TUNING.doubleShare)) {
      start = repeated(entry.draft, this.problem.strips[strip].width, 3 - copiesOf(entry.draft.repeat));
    }
    if (entry?.draft.repeat === 'plain' && random.chance(TUNING.foldShare))
      start = folded(this.problem, entry.draft, random) ?? start;
    return this.hop(strip, start, entry, 2 ** (TUNING.effortSpread * random.next()));
  }

  /** Polishes the best draft on a strip, after a short hop. */
  finish(strip: number): Assignment | undefined {
    const drafts = this.archive.entries.filter(({ draft }) => draft.strip === strip);
    const entry = leastBy(drafts, ({ draft }) => -rateOf(draft, this.prices));
    return entry && !entry.polished ? this.hop(strip, entry.draft, entry, 0.1) : undefined;
  }

  private hop(strip: number, start: HopTask['start'], entry: Entry | undefined, effort: number): Assignment {
    const { prices } = this;
    const task: HopTask = {
      kind: 'hop',
      ...this.target(strip),
      start,
      prices,
      parts: [this.part],
      mates: this.archive.mates(strip, prices, 8),
      polished: start === entry?.draft && entry.polished,
      effort,
    };
    if (start === entry?.draft) entry.polished = true;
    return this.assign(task, strip);
  }
}
