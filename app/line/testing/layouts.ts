import { nearestClearPoint } from '../../geometry/clear-point';
import { centreOfGravity, ringBox } from '../../geometry/measure';
import { placeContour, placePoint } from '../../geometry/transform';
import type { Ring } from '../../geometry/types';
import { jobSchema, type Job, type JobInput } from '../../model/job';
import { partsMade, type Plan, type Run } from '../../model/plan';
import { circle, planOf, rectangle } from '../../nesting/verify/testing/plans';

export { circle, rectangle };

export interface LineCase {
  job: Job;
  run: Run;
  plan: Plan;
}

export type LineInput = NonNullable<JobInput['line']>;
type PartInput = Omit<JobInput['parts'][number], 'quantity'>;
type PatternEntry = [part: string, x: number, y: number, angle?: number, mirror?: boolean];

interface PatternInput {
  parts: PartInput[];
  /** One pitch. It is moved to the lead and the edge, and the coil and the window are fitted round it. */
  pattern: PatternEntry[];
  pitch: number;
  pitches: number;
  gap: number;
  edge?: number;
  cycles?: number;
  last?: (placement: number) => boolean;
}

export function caseOf(
  { parts, pattern, pitch, pitches, gap, edge = 5, cycles = 4, last }: PatternInput,
  line: LineInput = {},
): LineCase {
  const job = jobSchema.parse({
    version: 1,
    coils: [{ id: 'coil', width: 1, thickness: 2 }],
    spacing: { gap, edge, lead: edge },
    line: { cup: 6, ...line },
    parts: parts.map((part) => ({ quantity: 1, mirror: true, ...part })),
  });
  const shapeOf = (id: string) => job.parts.find((part) => part.id === id)!;
  const spots = Array.from({ length: pitches }, (_, k) =>
    pattern.map(([part, x, y, angle = 0, mirror = false]) => ({ part, x: x + k * pitch, y, angle, mirror })),
  ).flat();
  const boxes = spots.map((spot) => ringBox(placeContour(shapeOf(spot.part).outline, spot)));
  const half = job.line.kerf / 2;
  const dx = Math.max(edge, half) - boxes.reduce((x, box) => Math.min(x, box.minX), Infinity);
  const dy = edge - boxes.reduce((y, box) => Math.min(y, box.minY), Infinity);
  job.coils[0].width = boxes.reduce((y, box) => Math.max(y, box.maxY), -Infinity) + dy + edge;
  job.line.window = line.window ?? boxes.reduce((x, box) => Math.max(x, box.maxX), -Infinity) + dx + half;

  const picks = new Map(
    job.parts.map((part) => [part.id, nearestClearPoint(part, centreOfGravity(part), job.line.cup / 2).point]),
  );
  const placements = spots.map((spot) => {
    const moved = { ...spot, x: spot.x + dx, y: spot.y + dy };
    return { ...moved, pick: placePoint(picks.get(spot.part)!, moved) };
  });
  const feed = pitch * pitches;
  const kept = placements.map((_, i) => i).filter((i) => last?.(i) ?? true);
  const length = boxes.reduce(
    (end, { maxX }, i) => Math.max(end, maxX + dx + feed * (cycles - ((last?.(i) ?? true) ? 1 : 2))),
    0,
  );
  const run: Run = { coil: 'coil', feed, cycles, length, placements, pitches, ...(last && { lastCycle: kept }) };
  const made = partsMade([run]);
  job.parts = job.parts.map((part) => ({ ...part, quantity: made.get(part.id) ?? 0 }));
  return { job, run, plan: planOf(job, run) };
}

/** Rectangles with a hole, in three rows. */
export function plates(gap: number, line?: LineInput, layout?: Partial<PatternInput>): LineCase {
  const parts = [{ id: 'plate', outline: rectangle(60, 40), holes: [circle(5, 12, 20)] }];
  const pattern = [0, 1, 2].map((row): PatternEntry => ['plate', 0, row * (40 + gap)]);
  return caseOf({ parts, pattern, pitch: 60 + gap, pitches: 4, gap, ...layout }, line);
}

/** Long slanted bars, so that every line across the strip meets parts of several cycles. */
export function slants(gap: number, line?: LineInput, layout?: Partial<PatternInput>): LineCase {
  const outline: Ring = [
    [0, 0],
    [30, 0],
    [150, 50],
    [120, 50],
  ];
  const pattern: PatternEntry[] = [
    ['bar', 0, 0],
    ['bar', 160, 50 + gap, 0, true],
  ];
  return caseOf(
    { parts: [{ id: 'bar', outline }], pattern, pitch: 30 + (gap * 13) / 5, pitches: 3, gap, ...layout },
    line,
  );
}

/** Triangles, up and down, that tile the strip where the gap is 0. */
export function triangles(gap: number, line?: LineInput, layout?: Partial<PatternInput>): LineCase {
  const parts = [
    {
      id: 'triangle',
      outline: [
        [0, 0],
        [60, 0],
        [30, 40],
      ] as Ring,
      holes: [circle(2, 30, 28)],
    },
  ];
  const aside = gap * 1.25;
  const pattern = [0, 1].flatMap((row): PatternEntry[] => [
    ['triangle', row * 17, row * (40 + gap)],
    ['triangle', row * 17 + 90 + aside, row * (40 + gap) + 40, 180],
  ]);
  return caseOf({ parts, pattern, pitch: 60 + 2 * aside, pitches: 3, gap, ...layout }, line);
}

/** A marked frame, with a ring in its hole and a disc in the ring's. */
export function nested(gap: number, line?: LineInput, layout?: Partial<PatternInput>): LineCase {
  const parts: PartInput[] = [
    {
      id: 'frame',
      outline: rectangle(120, 120, -60, -60),
      holes: [circle(40 + gap), rectangle(6, 6, 48, 48)],
      marks: [
        [
          [-55, -50],
          [-40, -50],
        ],
      ],
    },
    { id: 'ring', outline: circle(40), holes: [circle(20 + gap)] },
    { id: 'disc', outline: circle(20), drop: true },
  ];
  const pattern: PatternEntry[] = [
    ['frame', 0, 0],
    ['disc', 0, 0],
    ['ring', 0, 0, 30, true],
  ];
  return caseOf({ parts, pattern, pitch: 120 + gap, pitches: 2, gap, ...layout }, line);
}

/** Crescents that sit in one another. */
export function crescents(gap: number, line?: LineInput, layout?: Partial<PatternInput>): LineCase {
  const outline: Ring = [
    [0, -30, 0],
    [14, -30, 0.5],
    [14, 30],
    [0, 30, -0.5],
  ];
  const pattern: PatternEntry[] = [
    ['crescent', 0, 0],
    ['crescent', 9, 60 + gap, 180],
  ];
  return caseOf(
    { parts: [{ id: 'crescent', outline }], pattern, pitch: 14 + gap / 0.6, pitches: 5, gap, ...layout },
    line,
  );
}

export const LAYOUTS = { plates, slants, triangles, nested, crescents };
