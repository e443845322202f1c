import { BoxIndex } from '../../geometry/box-index';
import { distance, segmentBox, segmentLength, type Segment } from '../../geometry/segment';
import { pieceOf, remainder, type Stretch } from '../../geometry/stretches';
import type { Box } from '../../geometry/types';
import type { ContourStep, Step } from './cut-order';

/** A long straight segment of a step's contour, in the window's frame. */
interface Edge {
  step: number;
  index: number;
  segment: Segment;
  box: Box;
}

/** Beam paths this near each other are one. */
const SAME_LINE = 0.02;
/** Less is not worth stopping the beam for. */
const SHORTEST_SHARED = 1;

/**
 * For each step that shares straight edges with earlier ones, the open runs of its contour that are left to cut, in
 * the part's frame. Edges shared with another cycle are cut in both, since the first and last cycles have no neighbour.
 */
export function commonLines(steps: Step[], halfKerf: number): Map<Step, Segment[][]> {
  const edges: Edge[] = [];
  steps.forEach((step, order) => {
    if (!('contour' in step)) return;
    step.contour.segments.forEach((own, index) => {
      if (own.arc || distance(own.from, own.to) < SHORTEST_SHARED) return;
      const segment = step.placed.instance.segmentToWorld(own);
      edges.push({ step: order, index, segment, box: segmentBox(segment) });
    });
  });
  const all = new BoxIndex(edges);
  const shared = new Map<ContourStep, Map<number, Stretch[]>>();
  for (const edge of edges) {
    const done: Stretch[] = [];
    for (const other of all.near(edge.box, SAME_LINE)) {
      const stretch = other.step < edge.step && overlap(edge.segment, other.segment);
      if (stretch) done.push(stretch);
    }
    if (done.length === 0) continue;
    const step = steps[edge.step] as ContourStep;
    shared.set(step, (shared.get(step) ?? new Map<number, Stretch[]>()).set(edge.index, done));
  }
  return new Map([...shared].map(([step, done]) => [step, runsLeft(step.contour.segments, done, halfKerf)]));
}

/** The stretch of line `a` along which line `b` lies. */
function overlap(a: Segment, b: Segment): Stretch | undefined {
  const length = distance(a.from, a.to);
  const ux = (a.to[0] - a.from[0]) / length;
  const uy = (a.to[1] - a.from[1]) / length;
  const start = (b.from[0] - a.from[0]) * ux + (b.from[1] - a.from[1]) * uy;
  const end = (b.to[0] - a.from[0]) * ux + (b.to[1] - a.from[1]) * uy;
  const first = Math.max(0, Math.min(start, end));
  const last = Math.min(length, Math.max(start, end));
  if (last - first < SHORTEST_SHARED) return undefined;
  const startAside = (b.from[1] - a.from[1]) * ux - (b.from[0] - a.from[0]) * uy;
  const endAside = (b.to[1] - a.from[1]) * ux - (b.to[0] - a.from[0]) * uy;
  const aside = (along: number): number =>
    Math.abs(startAside + ((endAside - startAside) * (along - start)) / (end - start));
  return aside(first) <= SAME_LINE && aside(last) <= SAME_LINE ? [first / length, last / length] : undefined;
}

function runsLeft(segments: Segment[], done: Map<number, Stretch[]>, halfKerf: number): Segment[][] {
  const runs: Segment[][] = [[]];
  segments.forEach((segment, index) => {
    const stretches = done.get(index);
    if (!stretches) {
      runs[runs.length - 1].push(segment);
      return;
    }
    let reached = 0;
    for (const stretch of remainder(stretches)) {
      if ((stretch[1] - stretch[0]) * segmentLength(segment) < SAME_LINE) continue;
      if (stretch[0] > 0) runs.push([]);
      runs[runs.length - 1].push(pieceOf(segment, stretch));
      reached = stretch[1];
    }
    if (reached < 1) runs.push([]);
  });
  runs[0] = runs.pop()!.concat(runs[0]);
  // An arc about a sharp corner only leads from one edge to the next, and has no work at the end of a run.
  const works = ({ arc }: Segment): boolean => !arc || Math.abs(arc.radius - halfKerf) > 1e-6 || halfKerf === 0;
  return runs
    .map((run) => {
      const working = run.map(works);
      return run.slice(Math.max(0, working.indexOf(true)), working.lastIndexOf(true) + 1);
    })
    .filter((run) => run.length > 0);
}
