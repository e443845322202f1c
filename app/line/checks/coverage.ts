import { pointDistance } from '../../geometry/distance';
import type { IndexedShape } from '../../geometry/indexed-shape';
import { pointAt, segmentBox, segmentLength, tangentAt, type Segment } from '../../geometry/segment';
import { pieceOf, remainder, stretchesClear, type Stretch } from '../../geometry/stretches';
import type { Point } from '../../geometry/types';
import type { CheckedPart, CheckedRun } from './checked-run';
import type { Finding } from './cut-analysis';
import { UNCUT_TOLERANCE } from './tolerance';

/** A cut, with its place in the cycle. */
export interface Judged {
  order: number;
  finding: Finding;
}

/** A piece of a part's edge, in its frame, that its own cuts leave. */
interface Rest {
  segment: Segment;
  /** Where the beam could have cut it, or null; not worked out until it is asked for. */
  due?: Point | null;
}

/** A contour counts as cut where a beam wider by twice this would not fit beside it. */
const FIT = 0.005;
const SAMPLE_STEP = 0.25;

/** Tells whether contours are cut all round, by their own cuts or by those of the parts that they touch. */
export class Coverage {
  private readonly rests = new Map<IndexedShape, Map<string, Rest[]>>();

  constructor(private readonly checked: CheckedRun) {}

  /** A place where ring `ring` of the blank is still whole after the cuts before `before`, of which `own` are on it. */
  uncut(
    placed: CheckedPart,
    ring: number,
    own: Judged[],
    cutsOf: Map<CheckedPart, Judged[]>,
    before = Infinity,
  ): Point | undefined {
    const { halfKerf, gap, placedParts } = this.checked;
    const { instance } = placed;
    const reach = halfKerf + UNCUT_TOLERANCE;
    const earlier = (cuts: Judged[]): Finding[] =>
      cuts.filter(({ order }) => order < before).map(({ finding }) => finding);
    for (const rest of this.restsOf(instance.shape, ring, earlier(own))) {
      if (rest.due === undefined) rest.due = this.duePoint(instance.shape, rest.segment);
      if (!rest.due) continue;
      if (gap > 2 * halfKerf + UNCUT_TOLERANCE) return instance.toWorld(rest.due);
      const edge = instance.segmentToWorld(rest.segment);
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
        const due = this.duePoint(instance.shape, pieceOf(rest.segment, stretch));
        if (due) return instance.toWorld(due);
      }
    }
    return undefined;
  }

  private restsOf(shape: IndexedShape, ring: number, findings: Finding[]): Rest[] {
    if (!this.rests.has(shape)) this.rests.set(shape, new Map());
    const known = this.rests.get(shape)!;
    const key = `${ring}:${findings.map(({ id }) => id).join()}`;
    let rests = known.get(key);
    if (rests) return rests;

    const first = shape.ringStarts[ring];
    const cut = shape.rings[ring].map((): Stretch[] => []);
    for (const { moves } of findings) {
      for (const { cuts } of moves) for (const { edge, stretch } of cuts) cut[edge - first]?.push(stretch);
    }
    rests = shape.rings[ring].flatMap((edge, i) =>
      cut[i].some((stretch) => stretch[1] - stretch[0] === 1)
        ? []
        : remainder(cut[i]).map((stretch) => ({ segment: pieceOf(edge, stretch) })),
    );
    known.set(key, rests);
    return rests;
  }

  /** A point of the edge that the beam can reach without cutting into the part elsewhere. */
  private duePoint(shape: IndexedShape, edge: Segment): Point | null {
    const length = segmentLength(edge);
    if (length < 1e-6) return null;
    const radius = this.checked.halfKerf + FIT;
    const samples = Math.ceil(length / SAMPLE_STEP);
    for (let i = 0; i < samples; i++) {
      const t = (i + 0.5) / samples;
      const [point, [dx, dy]] = [pointAt(edge, t), tangentAt(edge, t)];
      const [x, y] = [point[0] - radius * dy, point[1] + radius * dx];
      const others = shape.near({ minX: x, minY: y, maxX: x, maxY: y }, radius);
      if (others.every((other) => pointDistance(other, [x, y]) > radius - 1e-5)) return point;
    }
    return null;
  }
}
