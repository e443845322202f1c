import { DEGREE } from '../../../geometry/transform';
import { bestBandings, frontier, type Banding } from '../../lanes/bands';
import { Settler } from '../../lanes/slider';
import { withAllowance } from '../../lanes/silhouette';
import { MOST_COLUMNS, sweepAngle, sweepAngles, type Lanes, type Scope } from '../../lanes/sweep';
import { FIT, layPattern } from '../../pattern/make-pattern';
import { greatest, leastBy, sortedBy, sum } from '../../../common/lists';
import type { Pattern } from '../../pattern/pattern';
import type { Problem } from '../../problem/problem';
import { keyAngles } from '../../problem/poses';
import type { Random } from '../../random';
import type { Press } from '../../compaction/compactor';
import { TUNING } from '../../tuning';
import { OVERFULL, promise, squeezeSeeds } from './initial-layouts';
import type { BandTask, Result, StudyTask, SweepTask } from '../task';

const BAND_ROUNDS = 6;
const TIGHT = 1.025;
const HEIGHT_BINS = 200;
const MOST_BAND_ROWS = 30;
const MOST_SQUEEZED_STRIPS = 4;

function scopeOf(problem: Problem, part: number, strips: number[]): Scope {
  const blank = problem.blanks[part];
  const { gap, span } = problem.strips[strips[0]];
  const oneHand = blank.picked && problem.maxPallets < 2;
  return {
    outline: withAllowance(blank, gap),
    turns: oneHand ? { ...blank.turns, mirror: false } : blank.turns,
    height: greatest(strips, (strip) => problem.strips[strip].width) + gap,
    pitch: Math.min(problem.maxFeed, span + gap),
    length: span + gap,
  };
}

/** Keeps the best lanes by a score that is known before they are spelt out. */
class Best {
  score = 0;
  lanes?: Lanes;

  offer(score: number, spell: () => Lanes): void {
    if (score > this.score * (1 + 1e-9)) [this.score, this.lanes] = [score, spell()];
  }
}

/** Among lanes of one rate, the lowest are the likeliest to fit when made exact. */
function fittingScore(rows: number, pitch: number, height: number, room: number): number {
  return height <= room + FIT ? (rows / pitch) * (1 - (0.01 * height) / room) : 0;
}

function exactPattern(problem: Problem, settler: Settler, lanes: Lanes, strip: number, bar = 0): Pattern | undefined {
  const { width, gap } = problem.strips[strip];
  const fitted = settler.fit(lanes, width + gap, bar);
  if (!fitted || fitted.pitch > problem.maxFeed) return undefined;
  return layPattern(problem, strip, fitted.pitch, settler.pieces([fitted], fitted.pitch));
}

/**
 * Angles with their counts of columns. The usual count divides evenly, which suits square parts at their key
 * angles; others vary it, so that sweeps do not all miss the same slot. A lone angle gets finer looks as well.
 */
function passesOver(angles: number[], square: number[], random: Random): [number, number][] {
  const { columns } = TUNING;
  const passes = angles.map((angle): [number, number] => [
    angle,
    square.includes(angle) ? columns : columns - 6 + random.below(13),
  ]);
  if (angles.length === 1) passes.push([angles[0], MOST_COLUMNS - random.below(MOST_COLUMNS - columns)]);
  return passes;
}

export function runSweep(press: Press, { part, angles, targets, depth }: SweepTask, random: Random): Result {
  const { problem } = press;
  const { gap } = problem.strips[targets[0].strip];
  const scope = scopeOf(
    problem,
    part,
    targets.map(({ strip }) => strip),
  );
  const rooms = targets.map(({ strip }) => problem.strips[strip].width + gap);
  const fitting = targets.map(() => new Best());
  // The sweep's heights are rough, so lanes that seem a little too tall may fit exactly.
  const tight = targets.map(() => new Best());
  const seeds = targets.map((): Best[] => []);
  const bands = Array.from({ length: HEIGHT_BINS }, () => new Best());
  const square = keyAngles(scope.turns, problem.blanks[part].edgeAngles);

  for (const [angle, columns] of passesOver(angles, square, random)) {
    // Seeds differ by their count of rows, so each strip keeps one for each count.
    const byRows = targets.map(() => new Map<number, Best>());

    sweepAngle(
      press.kernel,
      angle,
      { ...scope, height: OVERFULL * scope.height },
      columns,
      (rows, pitch, height, spell) => {
        if (rows <= MOST_BAND_ROWS && height < scope.height)
          bands[Math.floor((HEIGHT_BINS * height) / scope.height)].offer(rows / pitch, spell);
        for (let t = 0; t < rooms.length; t++) {
          if (rows > 8 && height < 0.8 * rooms[t]) continue;
          fitting[t].offer(fittingScore(rows, pitch, height, rooms[t]), spell);
          if (height > rooms[t]) tight[t].offer(fittingScore(rows, pitch, height, TIGHT * rooms[t]), spell);
          const score = promise(rows, pitch, height, rooms[t]);
          if (score < 0.9 * fitting[t].score || score === 0) continue;
          if (!byRows[t].has(rows)) byRows[t].set(rows, new Best());
          byRows[t].get(rows)?.offer(score, spell);
        }
      },
    );
    byRows.forEach((found, t) => seeds[t].push(...found.values()));
  }

  const settler = new Settler(scope.outline, part, gap);
  const result: Result = { drafts: [], patterns: [], frontier: bands.flatMap(({ lanes }) => lanes ?? []) };
  targets.forEach((target, t) => {
    const { lanes } = fitting[t];
    let { bar } = target;
    for (const rough of targets.length > MOST_SQUEEZED_STRIPS || depth === 'exact'
      ? [lanes]
      : [lanes, tight[t].lanes]) {
      const pattern = rough && exactPattern(problem, settler, rough, target.strip, bar);
      if (pattern) bar = result.patterns.push(pattern) && pattern.pieces.length / pattern.pitch;
    }
    const ranked = sortedBy(seeds[t], ({ score }) => -score).filter(({ score }) => score > 0.94 * target.bar);
    const count = Math.ceil(
      TUNING.seedsPerSweep / Math.sqrt(targets.length) / Math.max(1, (lanes?.rows.length ?? 0) / 20),
    );
    // Over many widths, squeezing waits until each has its lanes.
    const chosen = ranked
      .slice(0, depth !== 'exact' && random.chance(MOST_SQUEEZED_STRIPS / targets.length) ? count : 0)
      .flatMap((best) => best.lanes ?? []);
    squeezeSeeds(
      press,
      target,
      chosen.map((seed) => ({ ...seed, pieces: settler.pieces([seed], seed.pitch) })),
      result,
      depth === 'polished' ? 2 : 0,
    );
  });
  return result;
}

export function runBands(press: Press, task: BandTask, random: Random): Result {
  const { problem } = press;
  const { part, strip, bar } = task;
  const { width, gap } = problem.strips[strip];
  const scope = scopeOf(problem, part, [strip]);
  const settler = new Settler(scope.outline, part, gap);
  const longest = Math.min(scope.pitch, scope.length - problem.blanks[part].radius);
  const result: Result = { drafts: [], patterns: [] };

  // The best bandings are made exact, which may let others lead, until the leaders stand.
  let lanes = task.frontier;
  const leaders = (): Banding[] => bestBandings(frontier(lanes), width + gap + FIT, longest, 1e-6, 3);
  for (let round = 0; round < BAND_ROUNDS; round++) {
    const rough = new Set(leaders().flatMap(({ bands }) => bands.filter(({ exact }) => !exact)));
    if (rough.size === 0) break;
    lanes = lanes.map((band) => (rough.has(band) ? settler.tighten(band) : band));
  }
  result.frontier = lanes.filter((band, i) => band !== task.frontier[i]);
  result.disproved = [...task.frontier.keys()].filter((i) => lanes[i] !== task.frontier[i]);
  for (const { bands, repeats, pitch } of bestBandings(
    frontier(lanes.filter(({ exact }) => exact)),
    width + gap + FIT,
    longest,
    1e-6,
    3,
  )) {
    const spaced = bands.map((band, b) => settler.drop(band, pitch / repeats[b], 8));
    const pieces = settler.pieces(spaced, pitch, repeats);
    if (sum(spaced, ({ height }) => height) > width + gap + FIT || pieces.length / pitch <= bar) continue;
    const pattern = layPattern(problem, strip, pitch, pieces);
    if (pattern) result.patterns.push(pattern);
  }

  const loose = bestBandings(
    frontier(lanes),
    (width + gap) * (1 + 0.05 * random.next() ** 2),
    longest,
    10 ** random.between(-4.5, -2.7),
    4,
  );
  const seeds = loose.map(({ bands, repeats, pitch }) => ({
    pitch,
    height: sum(bands, ({ height }) => height),
    pieces: settler.pieces(bands, pitch, repeats),
  }));
  squeezeSeeds(
    press,
    task,
    seeds.filter(({ pieces, pitch }) => pieces.length / pitch > 0.96 * bar),
    result,
  );
  return result;
}

/** Gives the best pattern for each strip. */
export function runStudy(press: Press, { part, strips, layout, turns }: StudyTask): Result {
  const { problem } = press;
  const own = scopeOf(problem, part, strips);
  const scope = { ...own, turns: turns ?? own.turns, kind: layout };
  const { gap } = problem.strips[strips[0]];
  const settler = new Settler(scope.outline, part, gap);
  const found = strips.map((): Best[] => []);
  for (const angle of sweepAngles(scope.turns, problem.blanks[part].edgeAngles, (layout ? 5 : 6) * DEGREE)) {
    const bests = found.map((list) => list[list.push(new Best()) - 1]);
    sweepAngle(press.kernel, angle, scope, TUNING.columns, (rows, pitch, height, spell) => {
      strips.forEach((strip, s) => {
        const room = problem.strips[strip].width + gap;
        if (rows <= 8 || height > 0.8 * room) bests[s].offer(fittingScore(rows, pitch, height, room), spell);
      });
    });
  }
  const patterns = strips.flatMap((strip, s) => {
    const top = sortedBy(found[s], ({ score }) => -score).slice(0, 3);
    const exact = top.flatMap(({ lanes }) => (lanes && exactPattern(problem, settler, lanes, strip)) ?? []);
    const paired = exact.filter(({ pieces }) => !layout || layout === 'one-up' || pieces.length > 1);
    return leastBy(paired, ({ pitch, pieces }) => pitch / pieces.length) ?? [];
  });
  return { drafts: [], patterns };
}
