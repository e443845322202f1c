import { leastBy, range, smallest, sum } from '../../../../common/lists';
import { countsKey, countsOf, type Counts } from '../../../pattern/pattern';
import { columnKey } from '../../../planner/column';
import type { Cycles } from '../../../planner/rounded-run';
import type { Planner } from '../../../planner/planner';
import type { Schedule } from '../../../planner/rounding';
import type { Problem } from '../../../problem/problem';
import type { Random } from '../../../random';
import { copiesOf, moved, repeated, type Draft, type Settled } from '../../../pattern/candidate';
import { TUNING } from '../../../tuning';
import type { Archive } from '../archive';
import { areaOfCounts, proportionsOf, shelveNeed } from './proportions';
import { someRepeat } from './single-part';
import type { Assignment, Strategy } from './strategy';
import type { HopTask, Recipe } from '../../task';

/** A pattern of fixed counts that could do the work of some of the plan's runs. */
interface Merge {
  strip: number;
  replaces: string[];
  /** Whether it fills the order alone, and so holds whatever becomes of the plan. */
  whole: boolean;
  /** The keys of its own columns. */
  keys: string[];
  /** The longest pitch that would pay, when the plan cost `planCost`. */
  breakEven: number;
  planCost: number;
  pieces: number;
  draft?: Settled;
  polished: boolean;
  visits: number;
}

const MOST_MERGES = 60;
/** The most pieces of a nest that is cut only once. */
export const MOST_ONCE = 150;
/** Parts that cover more of a window than this are not likely to fit in it. */
export const ONCE_FILL = 0.85;

/** A task that shortens a draft and keeps its counts. Every piece is worth 1. */
export function fixedHop({ blanks }: Problem, strip: number, start: HopTask['start'], pieces: number): HopTask {
  const effort = TUNING.mixEffort * Math.max(1, pieces / 50);
  return {
    kind: 'hop',
    strip,
    bar: 0,
    start,
    prices: blanks.map(() => 1),
    parts: [],
    mates: [],
    polished: false,
    effort,
  };
}

function materialOf({ runs }: Pick<Schedule, 'runs'>, rates: number[]): number {
  return sum(runs, ({ length, column }) => length * rates[column.coil]);
}

/**
 * Looks for patterns whose counts match what is still needed. That saves runs, which prices cannot see,
 * and it nests small orders, where the ends of the strip matter more than the pitch.
 */
export class Merges implements Strategy {
  private merges = new Map<string, Merge>();

  constructor(
    private readonly planner: Planner,
    private readonly archive: Archive,
    private readonly random: Random,
  ) {}

  /** What the order would lack without these runs. */
  private needOf(runs: Cycles[], { surplus }: Schedule): Counts {
    const need: Counts = new Map();
    for (const run of runs) {
      run
        .cuts()
        .forEach((cuts, i) =>
          need.set(run.pieces[i].part, (need.get(run.pieces[i].part) ?? -surplus[run.pieces[i].part]) + cuts),
        );
    }
    return new Map([...need].filter(([, count]) => count > 0));
  }

  /** A few runs that could share a strip; short ones first, and as many of those as fill a window. */
  private someRuns(all: Cycles[], strip: number): Cycles[] {
    const { random } = this;
    const { problem } = this.planner.order;
    const { parts, width, span } = problem.strips[strip];
    let open = all.filter(({ pieces }) => pieces.every(({ part }) => parts.includes(part)));
    const wanted = random.pick([1, 2, 2, 2, 3, 3, 4, Infinity]);
    const runs: Cycles[] = [];
    for (let room = 0.7 * width * span; open.length > 0;) {
      const run = random.weighted(open, ({ length }) => length ** -0.5);
      room -= sum(run.cuts(), (cuts, i) => cuts * problem.blanks[run.pieces[i].part].area);
      if (runs.length >= wanted && room < 0) break;
      open = open.filter((other) => other !== run);
      const kinds = new Set([...runs, run].flatMap(({ pieces }) => pieces.map(({ part }) => part)));
      if (kinds.size <= problem.maxPartTypes) runs.push(run);
    }
    return runs;
  }

  /** Known drafts, end to end, for as many of the counts as they cover. */
  private baseFor(strip: number, repeat: Recipe['repeat'], left: Counts): Draft | undefined {
    const { problem } = this.planner.order;
    const fits = ({ pieces }: Draft): boolean =>
      [...countsOf(pieces)].every(([part, count]) => count <= (left.get(part) ?? 0));
    const drafts = this.archive.entries
      .map(({ draft }) => draft)
      .filter((draft) => draft.strip === strip && draft.repeat !== 'once');
    const worth = (draft: Draft): number => {
      const area = areaOfCounts(problem, countsOf(draft.pieces));
      return (area / draft.pitch) * area ** 0.1 * this.random.between(0.95, 1);
    };
    let base: Draft | undefined;
    for (let round = 0; round < (repeat === 'plain' ? 4 : 1); round++) {
      const usable =
        repeat === 'plain'
          ? drafts.map((draft) => repeated(draft, problem.strips[strip].width, 1))
          : drafts.filter((draft) => draft.repeat === repeat);
      const next = leastBy(usable.filter(fits), (draft) => -worth(draft));
      if (!next) break;
      for (const { part } of next.pieces) left.set(part, (left.get(part) ?? 0) - 1);
      const start: number = base?.pitch ?? 0;
      const pieces = next.pieces.map((piece) => moved(piece, piece.x + start, piece.y));
      base = { strip, repeat, pitch: start + next.pitch, pieces: [...(base?.pieces ?? []), ...pieces] };
    }
    return base;
  }

  private propose(schedule: Schedule): { merge: Merge; recipe: Recipe } | undefined {
    const { planner, random } = this;
    const { order, terms } = planner;
    const { problem } = order;
    const strip = random.chance(0.6)
      ? random.pick(schedule.runs).column.pattern.strip
      : random.below(problem.strips.length);
    const { width, span, coils } = problem.strips[strip];
    const runs = this.someRuns(schedule.runs, strip);
    const need = this.needOf(runs, schedule);
    if (need.size === 0) return undefined;
    const replaces = runs.map(({ column }) => column.key);
    const shelves = schedule.sound ? undefined : shelveNeed(order, strip, need);
    if (shelves) planner.add(shelves, replaces);

    const once =
      areaOfCounts(problem, need) < ONCE_FILL * width * span &&
      sum([...need.values()], (count) => count) <= MOST_ONCE &&
      random.chance(0.8);
    if (need.size === 1 && !once && sum([...need.values()], (count) => count) > MOST_ONCE) return undefined;
    const repeat = once ? 'once' : someRepeat(problem, [...need.keys()], random);
    const copies = copiesOf(repeat);
    const halved = new Map([...need].map(([part, count]) => [part, Math.ceil(count / copies)]));
    const most = once ? MOST_ONCE : need.size + Math.round(TUNING.mergePieces * random.next() ** 2) + 2;
    const options = proportionsOf(problem, halved, most).filter(({ area, repeats }) =>
      once ? repeats === 1 : copies * area < 0.75 * width * Math.min(span, problem.maxFeed),
    );
    const chosen = options[Math.min(options.length - 1, Math.floor(0.5 * random.exponential()))];
    if (!chosen) return undefined;

    const saved = materialOf({ runs }, terms.rates) + (runs.length - 1) * terms.changeover;
    const breakEven = saved / chosen.repeats / smallest(coils, (coil) => terms.rates[coil]);
    const density = (copies * chosen.area) / width / breakEven;
    if (schedule.sound && density > 1) return undefined;
    const key = `${strip} ${repeat} ${countsKey(chosen.counts)}`;
    const merge = this.merges.get(key) ?? { strip, pieces: chosen.pieces, polished: false, visits: 0 };
    const current = Object.assign(merge, {
      replaces,
      whole: runs.length === schedule.runs.length,
      keys: coils.map((coil) =>
        columnKey(coil, new Map([...chosen.counts].map(([part, count]) => [part, copies * count]))),
      ),
      breakEven,
      planCost: materialOf(schedule, terms.rates),
    });
    this.merges.set(key, current);
    const left = new Map(chosen.counts);
    const base = !once && random.chance(0.6) ? this.baseFor(strip, repeat, left) : undefined;
    const parts = [...left].flatMap(([part, count]) => range(count).map(() => part));
    return {
      merge: current,
      recipe: { repeat, base, parts, density: Math.max(0.6, Math.min(0.9, density)) * random.between(0.9, 1.05) },
    };
  }

  next(): Assignment | undefined {
    const { planner, random } = this;
    const schedule = planner.best?.schedule;
    if (!schedule) return undefined;
    const planCost = materialOf(schedule, planner.terms.rates);
    const breakEvenOf = (merge: Merge): number => (merge.breakEven * planCost) / merge.planCost;
    const promise = (merge: Merge): number =>
      merge.draft
        ? Math.min(1, breakEvenOf(merge) / merge.draft.length) - TUNING.mergeWear * (merge.visits / merge.pieces) ** 0.7
        : 0;
    const planned = new Set(schedule.runs.map(({ column }) => column.key));
    for (const [key, { whole, keys, replaces }] of this.merges) {
      const current = whole || keys.some((own) => planned.has(own)) || replaces.every((other) => planned.has(other));
      if (!current) this.merges.delete(key);
    }
    if (this.merges.size > MOST_MERGES)
      this.merges.delete(leastBy(this.merges, ([, merge]) => promise(merge) || 2)?.[0] ?? '');

    const known = random.chance(TUNING.newMergeShare * Math.min(1, schedule.runs.length / 3))
      ? undefined
      : leastBy(this.merges.values(), (merge) => -promise(merge) - 0.01 * random.next());
    const { merge, recipe } = known?.draft ? { merge: known, recipe: undefined } : (this.propose(schedule) ?? {});
    const start = recipe ?? merge?.draft;
    if (!merge || !start) return undefined;
    merge.visits++;
    const task = {
      ...fixedHop(planner.order.problem, merge.strip, start, merge.pieces),
      bar: schedule.sound ? (0.98 * merge.pieces * copiesOf(start.repeat)) / breakEvenOf(merge) : 0,
      polished: !recipe && merge.polished,
    };
    return {
      task,
      replaces: merge.replaces,
      absorb: ({ drafts: [found] }) => {
        if (!found || found.draft.length >= (merge.draft?.length ?? Infinity)) return;
        Object.assign(merge, found);
        if (found.draft.repeat !== 'once') this.archive.add(found);
      },
    };
  }
}
