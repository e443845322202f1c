import { sum } from '../../common/lists';
import { boxCentre, boxOfPoints } from '../../geometry/box';
import { pointAt, ringSegments, segmentLength, tangentAt, type Segment } from '../../geometry/segment';
import { pieceOf } from '../../geometry/stretches';
import { reverseRing } from '../../geometry/transform';
import type { Point, Ring } from '../../geometry/types';
import type { KerfLoop } from './kerf';

/** A place where the beam can join a contour or leave it, in the part's frame. */
export interface EntryPoint {
  /** The segment, and the fraction of it. */
  index: number;
  t: number;
  point: Point;
  tangent: Point;
}

/** A loop made ready for cutting, in the part's frame. Once the part is placed, the scrap is on its left. */
export interface CutContour {
  kind: 'outline' | 'hole';
  segments: Segment[];
  nominal?: Segment[];
  /** Spread evenly round the contour. */
  entries: EntryPoint[];
  /** On other segments, for where no entry has room for a lead. */
  spareEntries: EntryPoint[];
  /** A coarse outline, for telling whether a rapid crosses it. */
  polygon: Point[];
  centre: Point;
  radius: number;
}

/** Entry points tried on a contour. More give shorter rapids, and take longer. */
const ENTRIES = { outline: 12, hole: 4 };
const MAX_SPARE_ENTRIES = 36;
/** A shorter segment gets no spare entry. */
const MIN_SPARE_LENGTH = 0.5;
const POLYGON_CORNERS = { outline: 24, hole: 8 };
/** Entries keep this far from the ends of a long segment, so that corners are cut at one go. */
const CORNER_CLEARANCE = 5;

export function cutContourOf(kind: CutContour['kind'], { beam, nominal }: KerfLoop, mirror: boolean): CutContour {
  const directed = (ring: Ring): Segment[] => ringSegments(mirror ? reverseRing(ring) : ring);
  const segments = directed(beam);
  const lengths = segments.map(segmentLength);
  const entries = spread(lengths, ENTRIES[kind])
    .map(({ index, t }) => {
      const room = Math.min(0.5, CORNER_CLEARANCE / lengths[index]);
      return entryAt(segments, index, Math.min(1 - room, Math.max(room, t)));
    })
    .filter((entry, i, all) => i === 0 || entry.index !== all[i - 1].index || entry.t !== all[i - 1].t);
  const others = segments
    .map((_, i) => i)
    .filter((i) => lengths[i] > MIN_SPARE_LENGTH && !entries.some(({ index }) => index === i));
  const spareEntries = others
    .filter((_, i) => i % Math.ceil(others.length / MAX_SPARE_ENTRIES) === 0)
    .map((index) => entryAt(segments, index, 0.5));
  const polygon = spread(lengths, POLYGON_CORNERS[kind]).flatMap(({ index, t }, i, all) => {
    const segment = segments[index];
    if (segment.arc) return [pointAt(segment, t)];
    return all[i - 1]?.index === index ? [] : [segment.from, segment.to];
  });
  const box = boxOfPoints(polygon);
  const centre = boxCentre(box);
  const radius = Math.hypot(box.maxX - box.minX, box.maxY - box.minY) / 2;
  return { kind, segments, nominal: nominal && directed(nominal), entries, spareEntries, polygon, centre, radius };
}

export function entryAt(segments: Segment[], index: number, t: number): EntryPoint {
  return { index, t, point: pointAt(segments[index], t), tangent: tangentAt(segments[index], t) };
}

/** `count` places at equal distances along segments of these lengths. */
function spread(lengths: number[], count: number): { index: number; t: number }[] {
  const step = sum(lengths, (length) => length) / count;
  let [index, passed] = [0, 0];
  return Array.from({ length: count }, (_, i) => {
    const along = (i + 0.5) * step;
    while (index < lengths.length - 1 && passed + lengths[index] < along) passed += lengths[index++];
    return { index, t: (along - passed) / lengths[index] };
  });
}

/** Once round, from a point inside a segment and back to it. */
export function roundFrom(segments: Segment[], { index, t }: Pick<EntryPoint, 'index' | 't'>): Segment[] {
  const split = segments[index];
  return [pieceOf(split, [t, 1])].concat(segments.slice(index + 1), segments.slice(0, index), pieceOf(split, [0, t]));
}
