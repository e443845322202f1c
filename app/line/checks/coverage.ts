import { pointDistance } from '../../geometry/distance';
import type { IndexedShape } from '../../geometry/indexed-shape';
import { pointAt, segmentBox, segmentLength, tangentAt, type Segment } from '../../geometry/segment';
import { pieceOf, remainder, stretchesClear, type Stretch } from '../../geometry/stretches';
import type { Point } from '../../geometry/types';
import type { CheckedPart, CheckedRun } from './checked-run';
import type { CutAnalysis } from './cut-analysis';
import { UNCUT_TOLERANCE } from './tolerance';

/** A cut, with its place in the cycle. */
export interface AnalysedCut {
  order: number;
  analysis: CutAnalysis;
}

/** A piece of a part's edge, in the part's frame, that its own cuts leave uncut. */
interface UncutEdge {
  segment: Segment;
  /** Where the beam could have cut it, or null; not worked out until it is asked for. */
  reachable?: Point | null;
}

/** An edge is out of reach, and need not be cut, where a beam with this much more radius would not fit beside it. */
const FIT_MARGIN = 0.005;
/** Keeps the edge that the beam rests on from counting as in its way. */
const FIT_ROUNDING = 1e-5;
/** Millimetres between the places of an uncut edge at which the beam is tried. */
const SAMPLE_STEP = 0.25;
/** A shorter edge is only rounding. */
const MIN_EDGE_LENGTH = 1e-6;

/** Tells whether contours are cut all round, by their own cuts or by those of the parts that they touch. */
export class Coverage {
  private readonly uncutEdges = new Map<IndexedShape, Map<string, UncutEdge[]>>();

  constructor(private readonly checked: CheckedRun) {}

  /**
   * A place where a ring of the part is still uncut once the first `before` cuts of the cycle are made.
   * `own` are the part's cuts on that ring, and `cutsOf` those of all parts, which matter for common lines.
   */
  uncut(
    placed: CheckedPart,
    ring: number,
    own: AnalysedCut[],
    cutsOf: Map<CheckedPart, AnalysedCut[]>,
    before = Infinity,
  ): Point | undefined {
    const { halfKerf, gap, placedParts } = this.checked;
    const { instance } = placed;
    const reach = halfKerf + UNCUT_TOLERANCE;
    const earlier = (cuts: AnalysedCut[]): CutAnalysis[] =>
      cuts.filter(({ order }) => order < before).map(({ analysis }) => analysis);
    for (const leftover of this.uncutEdgesOf(instance.shape, ring, earlier(own))) {
      if (leftover.reachable === undefined) leftover.reachable = this.reachablePoint(instance.shape, leftover.segment);
      if (!leftover.reachable) continue;
      if (gap > 2 * halfKerf + UNCUT_TOLERANCE) return instance.toWorld(leftover.reachable);
      const edge = instance.segmentToWorld(leftover.segment);
      const done: Stretch[] = [];
      for (const other of placedParts.near(segmentBox(edge), halfKerf + reach)) {
        if (other === placed) continue;
        const theirs = other.instance.segmentToOwn(edge);
        const box = segmentBox(theirs);
        for (const { index } of earlier(cutsOf.get(other) ?? [])) {
          const moves = index.near(box, reach).map((i) => index.segments[i]);
          if (moves.length > 0) done.push(...remainder(stretchesClear(theirs, moves, reach)));
        }
      }
      for (const stretch of remainder(done)) {
        const reachable = this.reachablePoint(instance.shape, pieceOf(leftover.segment, stretch));
        if (reachable) return instance.toWorld(reachable);
      }
    }
    return undefined;
  }

  private uncutEdgesOf(shape: IndexedShape, ring: number, analyses: CutAnalysis[]): UncutEdge[] {
    if (!this.uncutEdges.has(shape)) this.uncutEdges.set(shape, new Map());
    const known = this.uncutEdges.get(shape)!;
    const key = `${ring}:${analyses.map(({ id }) => id).join()}`;
    let uncutEdges = known.get(key);
    if (uncutEdges) return uncutEdges;

    const first = shape.ringStarts[ring];
    const cut = shape.rings[ring].map((): Stretch[] => []);
    for (const { moves } of analyses) {
      for (const { cuts } of moves) for (const { edge, stretch } of cuts) cut[edge - first]?.push(stretch);
    }
    uncutEdges = shape.rings[ring].flatMap((edge, i) =>
      cut[i].some((stretch) => stretch[1] - stretch[0] === 1)
        ? []
        : remainder(cut[i]).map((stretch) => ({ segment: pieceOf(edge, stretch) })),
    );
    known.set(key, uncutEdges);
    return uncutEdges;
  }

  /** A point of the edge that the beam can reach without cutting into the part elsewhere. */
  private reachablePoint(shape: IndexedShape, edge: Segment): Point | null {
    const length = segmentLength(edge);
    if (length < MIN_EDGE_LENGTH) return null;
    const radius = this.checked.halfKerf + FIT_MARGIN;
    const samples = Math.ceil(length / SAMPLE_STEP);
    for (let i = 0; i < samples; i++) {
      const t = (i + 0.5) / samples;
      const [point, [dx, dy]] = [pointAt(edge, t), tangentAt(edge, t)];
      const [x, y] = [point[0] - radius * dy, point[1] + radius * dx];
      const others = shape.near({ minX: x, minY: y, maxX: x, maxY: y }, radius);
      if (others.every((other) => pointDistance(other, [x, y]) > radius - FIT_ROUNDING)) return point;
    }
    return null;
  }
}
