import { nearestClearPoint } from '../../geometry/clear-point';
import { centreOfGravity, netArea, signedArea } from '../../geometry/measure';
import type { Point } from '../../geometry/types';
import { sheetsMatch, type Sheet } from '../../model/coil';
import { InfeasibleError } from '../../model/errors';
import type { Job } from '../../model/job';
import type { Part } from '../../model/part';
import { figure, quoted } from '../../model/wording';
import { FIT } from '../pattern/make-pattern';
import { leastBy, smallest, sortedBy, sum } from '../../common/lists';
import { blankOf, type Blank } from './item';
import type { Problem, Strip } from './problem';
import { allStances, keyStances, trueStance, type Stance } from './oriented-box';
import { lineTakes, stripsOf } from './strips';

/** A job made ready for the search. Each strip lists only the parts that fit it. */
export interface Order {
  job: Job;
  problem: Problem;
  /** The net area of all that is ordered. */
  area: number;
  /** For each part, in its own coordinates. */
  picks: Point[];
  /** By strip and part, the best way for its box to fill a grid. */
  stances: Map<number, Stance>[];
  /** By coil, why some part cannot be made on it. */
  refusals: (string | undefined)[];
}

function millimetres(length: number): string {
  return `${figure(length)} mm`;
}

function sheetName({ material, thickness }: Sheet): string {
  return [material, thickness && millimetres(thickness)].filter(Boolean).join(', ');
}

function pickOf(part: Part, cup: number): Point {
  const { point, clearance } = nearestClearPoint(part, centreOfGravity(part), Math.max(0.02, part.drop ? 0 : cup / 2));
  if (part.drop || clearance >= cup / 2 - 0.004) return point;
  throw new InfeasibleError(
    `Part ${quoted(part.id)} is too small to pick: it holds a cup of ${millimetres(2 * clearance)} at most, and the line's ` +
      `is ${millimetres(cup)}. Use a smaller cup, or set the part to drop into the bin.`,
  );
}

/** How far a stance is from fitting the strip, the window and, unless one cycle can do, the longest feed. */
function excesses({ height, length }: Stance, strip: Strip, feed: number): [number, number, number] {
  return [height - strip.width, length - strip.span, length + strip.gap - feed];
}

function excess(stance: Stance, strip: Strip, feed: number): number {
  return excesses(stance, strip, feed).reduce((total, over) => total + Math.max(0, over), 0);
}

/** The stance whose grid needs the least coil, or else the one that comes nearest to fitting. */
function bestStance(part: Part, blank: Blank, strip: Strip, feed: number): Stance {
  const need = (stance: Stance): number => {
    const rows = Math.max(1, Math.floor((strip.width + strip.gap + 2 * blank.pad + FIT) / (stance.height + strip.gap)));
    return Math.ceil(part.quantity / rows) * (stance.length + strip.gap);
  };
  const among = (stances: Stance[]): Stance => {
    const fitting = stances.filter((stance) => excess(stance, strip, feed) <= FIT);
    const best = leastBy(fitting, need) ?? sortedBy(stances, (stance) => excess(stance, strip, feed))[0];
    return trueStance(part, blank, best.angle);
  };
  const likely = among(keyStances(blank));
  return excess(likely, strip, feed) <= FIT ? likely : among([likely, ...allStances(blank)]);
}

function misfit(job: Job, part: Part, stance: Stance, strip: Strip, feed: number): string {
  const [wide, long, overFeed] = excesses(stance, strip, feed);
  const reasons = [
    wide > FIT && `${millimetres(wide)} too wide for a coil of ${millimetres(strip.coilWidth)} with its edge margins`,
    long > FIT &&
      `${millimetres(long)} too long for the window of ${millimetres(job.line.window)} with the lead margin`,
    long <= FIT && overFeed > FIT && `${millimetres(overFeed)} too long for the longest feed of ${millimetres(feed)}`,
  ];
  return `Part ${quoted(part.id)} is ${reasons.filter(Boolean).join(', and ')}.`;
}

function noCoil(job: Job, part: Part): InfeasibleError {
  const { minWidth, maxWidth } = job.line;
  if (!job.coils.some((coil) => sheetsMatch(coil, part))) {
    return new InfeasibleError(
      `No coil in stock is of ${sheetName(part)}, which part ${quoted(part.id)} needs. Add such a coil, or change the part's material or thickness.`,
    );
  }
  const widths = [
    minWidth && `at least ${millimetres(minWidth)}`,
    maxWidth && `at most ${millimetres(maxWidth)}`,
  ].filter(Boolean);
  return new InfeasibleError(
    `The line takes coils ${widths.join(' and ')} wide, and none of those for part ${quoted(part.id)} is. Add such a coil, or use another line.`,
  );
}

/** Throws an InfeasibleError where some part cannot be made at all. */
export function orderOf(job: Job): Order {
  const leastGuest = smallest(job.parts, ({ outline }) => Math.abs(signedArea(outline)));
  const blanks = job.parts.map((part) => blankOf(part, leastGuest));
  const maxFeed = job.line.maxFeed ?? Infinity;
  const refusals = job.coils.map((coil) => {
    if (!lineTakes(job.line, coil)) return 'The line does not take this width.';
    const stranger = job.parts.find((part) => !sheetsMatch(coil, part));
    return stranger && `Part ${quoted(stranger.id)} needs ${sheetName(stranger)}.`;
  });

  const nearest = new Map<number, { over: number; message: string }>();
  const strips = stripsOf(job);
  const stances = strips.map((strip) => {
    const fitting = new Map<number, Stance>();
    for (const index of strip.parts) {
      const part = job.parts[index];
      const feed = part.quantity > 1 ? maxFeed : Infinity;
      const stance = bestStance(part, blanks[index], strip, feed);
      const over = excess(stance, strip, feed);
      if (over <= FIT) fitting.set(index, stance);
      else {
        const message = misfit(job, part, stance, strip, feed);
        for (const coil of strip.coils) refusals[coil] ??= message;
        if (over < (nearest.get(index)?.over ?? Infinity)) nearest.set(index, { over, message });
      }
    }
    return fitting;
  });
  job.parts.forEach((part, index) => {
    if (stances.some((fitting) => fitting.has(index))) return;
    const message = nearest.get(index)?.message;
    if (!message) throw noCoil(job, part);
    const turning = part.rotations === 'any' ? '' : ', allow it more angles';
    throw new InfeasibleError(
      `${message} That is the nearest it comes to fitting. Check its units${turning}, or use a wider coil or a larger line.`,
    );
  });

  const problem: Problem = {
    blanks,
    strips: strips.map((strip, i) => ({ ...strip, parts: [...stances[i].keys()] })),
    maxFeed,
    maxPartTypes: job.limits.maxPartTypes ?? Infinity,
    maxPallets: Math.min(job.limits.maxPallets ?? Infinity, job.line.stacker.pallets ?? Infinity),
  };
  const area = sum(job.parts, (part) => part.quantity * netArea(part));
  return { job, problem, area, picks: job.parts.map((part) => pickOf(part, job.line.cup)), stances, refusals };
}
