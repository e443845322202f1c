import { distance, type Segment } from '../../geometry/segment';
import type { Point } from '../../geometry/types';
import { figure, quoted } from '../../model/wording';
import { commonLines } from './common-lines';
import { entryAt, roundFrom, type Entry } from './contour';
import { cutOrder, THINNEST_WEB, type ContourStep, type Step } from './cut-order';
import { beamCourse, controlledCourse, placeCourse, type Course } from './cut-path';
import { LeadFitter, type Lead } from './leads';
import { LooseParts } from './loose-parts';
import type { Cut } from '../operations';
import type { Blank, Strip } from '../strip';
import { toolings, type Tooling } from './part-contours';

/** A millimetre of rapid over a loose part counts as this many more. */
const LOOSE_PENALTY = 20;

/** Where a closed contour is entered, judged by the rapids before and after it. */
interface Approach {
  from: Point;
  /** Absent for the last cut of a cycle. */
  to?: Point;
  order: number;
  loose: LooseParts;
}

interface Choice {
  entry: Entry;
  lead?: Lead;
  cost: number;
}

/** Makes the cuts of a run's cycles, which share all that depends only on a part. */
export class Toolpath {
  readonly warnings = new Set<string>();
  private readonly toolingOf: (blank: Blank) => Tooling;
  private readonly leads: LeadFitter;
  private readonly controlled: boolean;
  private readonly courses = new Map<Entry, { leadIn?: Lead; leadOut?: Lead; course: Course }[]>();

  constructor(private readonly strip: Strip) {
    const { kerf } = strip.cutting;
    const asked = strip.line.compensation === 'controller' && kerf > 0;
    // Many controllers run straight on past an outer corner, which takes more room than the kerf.
    this.controlled = asked && strip.gap >= 2 * kerf;
    if (asked && !this.controlled) {
      this.warnings.add(
        `The gap is under twice the kerf of ${figure(kerf)} mm, so the program compensates the kerf, not the controller.`,
      );
    }
    this.toolingOf = toolings(kerf);
    this.leads = new LeadFitter(strip, this.controlled);
  }

  cutsOf(blanks: Blank[]): Cut[] {
    const { line, gap, cutting, half } = this.strip;
    for (const { warnings } of new Set(blanks.map(this.toolingOf))) {
      for (const text of warnings) this.warnings.add(text);
    }
    const steps = cutOrder(this.strip, blanks, this.toolingOf);
    const shared = line.commonLines && gap - cutting.kerf < THINNEST_WEB ? commonLines(steps, half) : undefined;
    const loose = new LooseParts(steps);
    // Backwards, so that each contour knows the pierce that follows it, and can end on the side that faces it.
    const cuts: Cut[] = [];
    for (let order = steps.length - 1; order >= 0; order--) {
      const step = steps[order];
      const pierce = cuts.at(-1)?.path[0];
      const to: Point | undefined = pierce && [pierce[0], pierce[1]];
      const from = whereabouts(steps[Math.max(0, order - 1)]);
      const runs = shared?.get(step);
      if ('mark' in step) {
        const { placement, at } = step.blank;
        cuts.push({ kind: 'mark', placement, path: at.pathToWorld(step.mark), leadIn: 0, leadOut: 0 });
      } else if (runs) for (const cut of this.openCuts(step, runs, from, to).reverse()) cuts.push(cut);
      else cuts.push(this.closedCut(step, { from, to, order, loose }));
    }
    return cuts.reverse();
  }

  /** The runs keep their order round the contour, and start with the one that makes the rapids shortest. */
  private openCuts(step: ContourStep, runs: Segment[][], from: Point, to?: Point): Cut[] {
    const { blank } = step;
    const costs = runs.map((run, i) => {
      const [start, end] = [blank.at.toWorld(run[0].from), blank.at.toWorld(runs.at(i - 1)!.at(-1)!.to)];
      return distance(from, start) + (to ? distance(end, to) : 0) - distance(end, start);
    });
    const first = indexOfLeast(costs);
    return runs.map((_, i) => {
      const run = runs[(first + i) % runs.length];
      // The run ends in the kerf of the shared edge, so it needs no lead-out.
      return placeCourse(step, beamCourse(run, this.leads.fit('in', blank, entryAt(run, 0, 0))));
    });
  }

  private closedCut(step: ContourStep, approach: Approach): Cut {
    const { blank, contour } = step;
    let { entry, lead } = this.chooseEntry(blank, contour.entries, approach);
    if (!lead && this.leads.leadsIn && contour.spareEntries.length > 0) {
      const spare = this.chooseEntry(blank, contour.spareEntries, approach);
      if (spare.lead) ({ entry, lead } = spare);
    }
    const leadOut = this.leads.fit('out', blank, entry);
    if (!this.courses.has(entry)) this.courses.set(entry, []);
    const known = this.courses.get(entry)!;
    let course = known.find((other) => other.leadIn === lead && other.leadOut === leadOut)?.course;
    if (!course)
      known.push({ leadIn: lead, leadOut, course: (course = this.closedCourse(step, entry, lead, leadOut)) });
    return placeCourse(step, course);
  }

  private closedCourse({ blank, contour }: ContourStep, entry: Entry, leadIn?: Lead, leadOut?: Lead): Course {
    if (this.controlled) {
      const course = controlledCourse(contour, entry, this.strip.half, leadIn, leadOut);
      if (course) return course;
      this.warnings.add(
        `Part ${quoted(blank.part.id)} has a contour too fine for the controller to compensate, so the program does that there.`,
      );
    }
    return beamCourse(roundFrom(contour.segments, entry), leadIn, leadOut);
  }

  /** Of the entries with the largest lead-in, the one with the cheapest rapids. */
  private chooseEntry(blank: Blank, entries: Entry[], { from, to, order, loose }: Approach): Choice {
    const { at } = blank;
    const before = at.toOwn(from);
    const after = to && at.toOwn(to);
    const lengths = entries.map(({ point }) => distance(before, point) + (after ? distance(point, after) : 0));
    const crossing = to && loose.crossing(order, to);
    let best: Choice | undefined;
    for (let tried = 0; tried < entries.length; tried++) {
      const i = indexOfLeast(lengths);
      const settled = best && (best.lead?.full || !this.leads.leadsIn);
      if (settled && lengths[i] >= best!.cost) break;
      const entry = entries[i];
      const lead = this.leads.fit('in', blank, entry);
      const gain = (lead?.size ?? 0) - (best?.lead?.size ?? 0);
      const toBeat = !best || gain > 0 ? Infinity : gain === 0 ? best.cost : 0;
      if (lengths[i] < toBeat) {
        const cost = lengths[i] + (crossing ? LOOSE_PENALTY * crossing(at.toWorld(entry.point)) : 0);
        if (cost < toBeat) best = { entry, lead, cost };
      }
      lengths[i] = Infinity;
    }
    return best!;
  }
}

function indexOfLeast(values: number[]): number {
  let least = 0;
  for (let i = 1; i < values.length; i++) if (values[i] < values[least]) least = i;
  return least;
}

/** About where the head is when a step ends. */
function whereabouts(step: Step): Point {
  return step.blank.at.toWorld('mark' in step ? step.mark[step.mark.length - 1] : step.contour.centre);
}
