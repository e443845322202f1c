import { distance, type Segment } from '../../geometry/segment';
import type { Point } from '../../geometry/types';
import { msg, type Message } from '../../messages/message';
import { commonLines } from './common-lines';
import { entryAt, roundFrom, type Entry } from './contour';
import { cutOrder, THINNEST_WEB, type ContourStep, type Step } from './cut-order';
import { beamCourse, controlledCourse, placeCourse, type Course } from './cut-path';
import { LeadFitter, type Lead } from './leads';
import { LooseParts } from './loose-parts';
import type { Cut } from '../operations';
import type { PlacedPart, ResolvedRun } from '../../plan/resolved-run';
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
  /** By their content, since both hands of a part and all its copies give the same ones. */
  private readonly distinctWarnings = new Map<string, Message>();
  private readonly toolingOf: (placed: PlacedPart) => Tooling;
  private readonly leads: LeadFitter;
  private readonly controlled: boolean;
  private readonly courses = new Map<Entry, { leadIn?: Lead; leadOut?: Lead; course: Course }[]>();

  constructor(private readonly resolved: ResolvedRun) {
    const { kerf } = resolved.cutting;
    const asked = resolved.line.compensation === 'controller' && kerf > 0;
    // Many controllers run straight on past an outer corner, which takes more room than the kerf.
    this.controlled = asked && resolved.gap >= 2 * kerf;
    if (asked && !this.controlled) {
      this.warn(msg('run.gapTooNarrowForController', { kerf }));
    }
    this.toolingOf = toolings(kerf);
    this.leads = new LeadFitter(resolved, this.controlled);
  }

  get warnings(): Message[] {
    return [...this.distinctWarnings.values()];
  }

  cutsOf(placedParts: PlacedPart[]): Cut[] {
    const { line, gap, cutting, halfKerf } = this.resolved;
    for (const { warnings } of new Set(placedParts.map(this.toolingOf))) {
      for (const warning of warnings) this.warn(warning);
    }
    const steps = cutOrder(this.resolved, placedParts, this.toolingOf);
    const shared = line.commonLines && gap - cutting.kerf < THINNEST_WEB ? commonLines(steps, halfKerf) : undefined;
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
        const { placement, instance } = step.placed;
        cuts.push({ kind: 'mark', placement, path: instance.pathToWorld(step.mark), leadIn: 0, leadOut: 0 });
      } else if (runs) for (const cut of this.openCuts(step, runs, from, to).reverse()) cuts.push(cut);
      else cuts.push(this.closedCut(step, { from, to, order, loose }));
    }
    return cuts.reverse();
  }

  private warn(warning: Message): void {
    this.distinctWarnings.set(JSON.stringify(warning), warning);
  }

  /** The runs keep their order round the contour, and start with the one that makes the rapids shortest. */
  private openCuts(step: ContourStep, runs: Segment[][], from: Point, to?: Point): Cut[] {
    const { placed } = step;
    const costs = runs.map((run, i) => {
      const [start, end] = [placed.instance.toWorld(run[0].from), placed.instance.toWorld(runs.at(i - 1)!.at(-1)!.to)];
      return distance(from, start) + (to ? distance(end, to) : 0) - distance(end, start);
    });
    const first = indexOfLeast(costs);
    return runs.map((_, i) => {
      const run = runs[(first + i) % runs.length];
      // The run ends in the kerf of the shared edge, so it needs no lead-out.
      return placeCourse(step, beamCourse(run, this.leads.fit('in', placed, entryAt(run, 0, 0))));
    });
  }

  private closedCut(step: ContourStep, approach: Approach): Cut {
    const { placed, contour } = step;
    let { entry, lead } = this.chooseEntry(placed, contour.entries, approach);
    if (!lead && this.leads.leadsIn && contour.spareEntries.length > 0) {
      const spare = this.chooseEntry(placed, contour.spareEntries, approach);
      if (spare.lead) ({ entry, lead } = spare);
    }
    const leadOut = this.leads.fit('out', placed, entry);
    if (!this.courses.has(entry)) this.courses.set(entry, []);
    const known = this.courses.get(entry)!;
    let course = known.find((other) => other.leadIn === lead && other.leadOut === leadOut)?.course;
    if (!course)
      known.push({ leadIn: lead, leadOut, course: (course = this.closedCourse(step, entry, lead, leadOut)) });
    return placeCourse(step, course);
  }

  private closedCourse({ placed, contour }: ContourStep, entry: Entry, leadIn?: Lead, leadOut?: Lead): Course {
    if (this.controlled) {
      const course = controlledCourse(contour, entry, this.resolved.halfKerf, leadIn, leadOut);
      if (course) return course;
      this.warn(msg('run.contourTooFineForController', { part: placed.part.id }));
    }
    return beamCourse(roundFrom(contour.segments, entry), leadIn, leadOut);
  }

  /** Of the entries with the largest lead-in, the one with the cheapest rapids. */
  private chooseEntry(placed: PlacedPart, entries: Entry[], { from, to, order, loose }: Approach): Choice {
    const { instance } = placed;
    const before = instance.toOwn(from);
    const after = to && instance.toOwn(to);
    const lengths = entries.map(({ point }) => distance(before, point) + (after ? distance(point, after) : 0));
    const crossing = to && loose.crossing(order, to);
    let best: Choice | undefined;
    for (let tried = 0; tried < entries.length; tried++) {
      const i = indexOfLeast(lengths);
      const settled = best && (best.lead?.full || !this.leads.leadsIn);
      if (settled && lengths[i] >= best!.cost) break;
      const entry = entries[i];
      const lead = this.leads.fit('in', placed, entry);
      const gain = (lead?.size ?? 0) - (best?.lead?.size ?? 0);
      const toBeat = !best || gain > 0 ? Infinity : gain === 0 ? best.cost : 0;
      if (lengths[i] < toBeat) {
        const cost = lengths[i] + (crossing ? LOOSE_PENALTY * crossing(instance.toWorld(entry.point)) : 0);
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
  return step.placed.instance.toWorld('mark' in step ? step.mark[step.mark.length - 1] : step.contour.centre);
}
