import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TAU } from '../../geometry/segment';
import type { Point } from '../../geometry/types';
import { shapeProblem } from '../../model/shape-check';
import {
  arc,
  circle,
  codes,
  corners,
  facts,
  line,
  PLATE,
  PLATE_FACTS,
  polyline,
  read,
  sides,
  type DxfTags,
} from '../testing/dxf';
import { saying } from '../testing/texts';

const [BOTTOM, RIGHT, TOP, LEFT, HOLE] = PLATE;
const kinds = (entities: DxfTags[]) => read(entities).repairs.map(({ kind }) => kind);

describe('repairs', () => {
  test('a gap is closed up to the tolerance, and reported where it was', () => {
    const gapped = (gap: number) => [line([gap, 0], [200, 0]), RIGHT, TOP, LEFT, HOLE];
    expect(facts(read(gapped(0.05)))).toEqual(PLATE_FACTS);
    expect(read(gapped(0.05)).repairs).toEqual([{ kind: 'gap', at: [0, 0], size: 0.05 }]);
    expect(read(gapped(0.06)).fault).toMatchObject({
      code: 'open',
      message: saying(/0.06 mm.*raise the tolerance/),
    });
    expect(facts(read(gapped(0.06), { tolerance: 0.1 }))).toEqual(PLATE_FACTS);
  });

  test('a real segment shorter than the tolerance stays', () => {
    const stepped: Point[] = [
      [0, 0],
      [100, 0],
      [100, 0.02],
      [200, 0.02],
      [200, 100],
      [0, 100],
    ];
    expect(read(sides(stepped)).parts[0].outline).toHaveLength(6);
    const loose = sides(stepped).with(1, line([100.001, 0.001], [100.001, 0.019]));
    expect(read(loose).parts[0].outline).toHaveLength(6);
  });

  test.each<[string, DxfTags[]]>([
    ['a line twice, reversed', [line([200, 0], [0, 0])]],
    ['a line twice, slightly aside', [line([0, 0.02], [200, 0.02])]],
    ['a stretch of a line', [line([30, 0], [60, 0])]],
    ['a circle twice', [HOLE]],
    ['a circle again as arcs', [arc(50, 50, 10, 30, 200), arc(50, 50, 10, 200, 30)]],
    ['an arc on a circle', [arc(50, 50, 10, 10, 300)]],
    ['the outline again as a polyline', [polyline(corners(0, 0, 200, 100))]],
  ])('%s is removed', (_, extra) => {
    expect(facts(read([...PLATE, ...extra]))).toEqual(PLATE_FACTS);
    expect(read([...PLATE, ...extra]).parts[0].marks).toEqual([]);
    expect(kinds([...PLATE, ...extra])).toContain('doubled');
  });

  test('overlapping lines and arcs become one', () => {
    const overlapping = [
      line([0, 0], [120, 0]),
      line([80, 0], [200, 0]),
      arc(50, 50, 10, 0, 200),
      arc(50, 50, 10, 170, 20),
    ];
    expect(facts(read([...overlapping, RIGHT, TOP, LEFT]))).toEqual(PLATE_FACTS);
    expect(read([...overlapping, RIGHT, TOP, LEFT]).parts[0].outline).toHaveLength(4);
  });

  test('segments of no length are removed', () => {
    const entities = [...PLATE, line([200, 0], [200, 0]), circle(9, 9, 0), line([20, 20], [20.01, 20])];
    expect(facts(read(entities))).toEqual(PLATE_FACTS);
    expect(new Set(kinds(entities))).toEqual(new Set(['zero-length', 'speck']));
  });

  test('a tiny loop at a corner is cut out', () => {
    const curled = [
      polyline([
        [0, 0],
        [200.02, 0],
        [200, -0.02],
        [200, 100],
        [0, 100],
      ]),
      HOLE,
    ];
    expect(facts(read(curled))).toEqual(PLATE_FACTS);
    expect(kinds(curled)).toEqual(['loop']);
  });

  test('the sides of a sharp tip are not taken for doubles', () => {
    const horn = [arc(0, 100, 100, 270, 0), arc(0, 60, 60, 270, 0), line([60, 60], [100, 100])];
    expect(read(horn).parts[0].box.minX).toBeCloseTo(0, 6);
    expect(kinds(horn)).toEqual([]);
  });
});

describe('lines on the cut layer that are no edge', () => {
  const split = sides([
    [0, 0],
    [90, 0],
    [200, 0],
    [200, 100],
    [90, 100],
    [0, 100],
  ]);
  const tray: Point[] = [
    [20, 0],
    [80, 0],
    [80, 20],
    [100, 20],
    [100, 80],
    [80, 80],
    [80, 100],
    [20, 100],
    [20, 80],
    [0, 80],
    [0, 20],
    [20, 20],
  ];

  test.each<[string, DxfTags[], number]>([
    ['from edge to edge', [...PLATE, line([90, 0], [90, 100])], 1],
    ['from vertex to vertex', [...split, HOLE, line([90, 0], [90, 100])], 1],
    ['three side by side', [...PLATE, ...[88, 90, 92].map((x) => line([x, 0], [x, 100]))], 3],
    ['across each other', [...PLATE, line([0, 0], [200, 100]), line([0, 100], [200, 0])], 2],
    ['a thread symbol', [...PLATE, arc(50, 50, 12, 0, 270)], 1],
  ])('become marks: %s', (_, entities, marks) => {
    const drawing = read(entities);
    expect(facts(drawing)).toEqual(PLATE_FACTS);
    expect(drawing.parts[0].marks).toHaveLength(marks);
    expect(codes(drawing)).toEqual(['open-lines']);
  });

  test('bend lines that end at corner reliefs are not an open hole', () => {
    const relieved = tray.flatMap(([x, y]): Point[] => {
      const inner = x % 100 !== 0 && y % 100 !== 0;
      const [dx, dy] = [x < 50 ? 1 : -1, y < 50 ? 1 : -1];
      const corner: Point[] = [
        [x + dx, y],
        [x + dx, y + dy],
        [x, y + dy],
      ];
      return inner ? (dx === dy ? corner.reverse() : corner) : [[x, y]];
    });
    const bends = [20.5, 79.5].flatMap((at) => [line([21, at], [79, at]), line([at, 21], [at, 79])]);
    expect(read([...sides(relieved), ...bends]).parts).toMatchObject([{ area: 8316, holes: [], marks: { length: 4 } }]);
  });

  test("a tray's bend lines are not a hole", () => {
    expect(read([...sides(tray), ...sides(corners(20, 20, 60, 60))]).parts).toMatchObject([
      { area: 8400, holes: [], marks: { length: 4 } },
    ]);
  });

  test('a bend line that a hole interrupts leaves the hole', () => {
    const hole = sides([
      [90, 40],
      [100, 50],
      [90, 60],
      [80, 50],
    ]);
    expect(facts(read([...split, ...hole, line([90, 0], [90, 40]), line([90, 60], [90, 100])]))).toEqual([
      [19_800, 1, 0, 0, 200, 100],
    ]);
  });

  test('exploded dimensions beside the part are left out', () => {
    const below = [line([0, -1], [0, -22]), line([200, -1], [200, -22]), line([0, -20], [200, -20])];
    const beside = [line([-1, 0], [-22, 0]), line([-1, 100], [-22, 100]), line([-20, 0], [-20, 100])];
    expect(facts(read([...PLATE, ...below, ...beside]))).toEqual(PLATE_FACTS);
    expect(codes(read([...PLATE, ...below, ...beside]))).toEqual(['stray-lines']);
  });

  describe('are refused where they mean an open contour', () => {
    const bend = line([90, 0], [90, 100]);
    test.each<[string, DxfTags[]]>([
      ['a side is missing', [BOTTOM, RIGHT, LEFT, HOLE]],
      ['two sides are missing', [BOTTOM, TOP, HOLE]],
      [
        'every corner is open',
        [line([1, 0], [199, 0]), line([200, 1], [200, 99]), line([199, 100], [1, 100]), line([0, 99], [0, 1]), HOLE],
      ],
      [
        'every corner overshoots',
        [
          line([-40, 0], [240, 0]),
          line([200, -40], [200, 140]),
          line([240, 100], [-40, 100]),
          line([0, 140], [0, -40]),
          HOLE,
        ],
      ],
      ['a hole is open', [BOTTOM, RIGHT, TOP, LEFT, arc(50, 50, 10, 0, 355)]],
      [
        'a second part is open',
        [
          ...PLATE,
          polyline(
            [
              [300, 0],
              [400, 0],
              [400, 90],
              [300, 90],
              [300, 30],
            ],
            false,
          ),
        ],
      ],
      ['a bend line closes the rest', [...split.toSpliced(2, 1), HOLE, bend]],
      ['a flange ends short of its bend line', [...split.with(3, line([200, 100], [91, 100])), HOLE, bend]],
      ['there is nothing else', [BOTTOM]],
    ])('%s', (_, entities) => {
      const drawing = read(entities);
      expect(drawing.fault).toMatchObject({
        code: 'open',
        message: saying(/test.dxf: .* open.*\(-?[\d.]+, -?[\d.]+\)/),
      });
      expect(drawing.parts).toEqual([]);
      expect(drawing.paths).toHaveLength(entities.length);
    });
  });

  test('two ways round are refused', () => {
    const bump = polyline(
      [
        [90, 0],
        [120, 50],
        [90, 100],
      ],
      false,
    );
    expect(read([...split, bump]).fault).toMatchObject({
      code: 'branch',
      at: expect.arrayContaining([
        [90, 0],
        [90, 100],
      ]),
    });
  });
});

test.each<[string, DxfTags[], Point]>([
  [
    'itself',
    [
      polyline([
        [0, 0],
        [200, 100],
        [200, 0],
        [0, 100],
      ]),
    ],
    [100, 50],
  ],
  [
    'itself, as lines',
    sides([
      [0, 0],
      [200, 100],
      [200, 0],
      [0, 100],
    ]),
    [100, 50],
  ],
  [
    'itself at a vertex',
    [
      polyline([
        [0, 0],
        [100, 50],
        [200, 100],
        [200, 0],
        [100, 50],
        [0, 100],
      ]),
    ],
    [100, 50],
  ],
  ['a hole that touches it', [...PLATE, circle(150, 10, 10)], [150, 0]],
  [
    'another part',
    [
      polyline(corners(0, 0, 100, 100)),
      polyline([
        [100, 50],
        [90, 50],
        [150, 150],
        [150, 0],
      ]),
    ],
    [100, expect.any(Number)],
  ],
])('an outline that crosses %s is refused with the place', (_, entities, at) => {
  const { fault } = read(entities);
  expect(fault?.code).toBe('crossing');
  expect(fault?.at[0].map((value) => Math.round(value) + 0)).toEqual(at);
});

describe('any star of lines, shuffled, reversed, doubled and shaken', () => {
  const shake = fc.integer({ min: -15, max: 15 }).map((microns) => microns / 1000);
  const side = fc.record({
    radius: fc.integer({ min: 40, max: 120 }),
    dx: shake,
    dy: shake,
    reversed: fc.boolean(),
    twice: fc.boolean(),
    order: fc.nat(),
  });
  const star = fc.array(side, { minLength: 4, maxLength: 30 }).map((list) => {
    const at = (i: number): Point =>
      [Math.cos, Math.sin].map((f) => list[i % list.length].radius * f((i * TAU) / list.length)) as Point;
    const area = list.reduce((sum, _, i) => sum + (at(i)[0] * at(i + 1)[1] - at(i)[1] * at(i + 1)[0]) / 2, 0);
    const drawn = list.map(({ dx, dy, reversed, twice, order }, i) => {
      const end: Point = [at(i + 1)[0] + dx, at(i + 1)[1] + dy];
      return {
        order,
        lines: [reversed ? line(end, at(i)) : line(at(i), end), ...(twice ? [line(at(i), at(i + 1))] : [])],
      };
    });
    return { area, drawn: drawn.sort((a, b) => a.order - b.order).map(({ lines }) => lines) };
  });

  test('heals to the same part', () => {
    fc.assert(
      fc.property(star, ({ area, drawn }) => {
        const { parts, fault } = read([...drawn.flat(), circle(0, 0, 10)]);
        expect(fault).toBeUndefined();
        expect(parts).toMatchObject([{ holes: { length: 1 }, marks: [] }]);
        expect((parts[0].area + 100 * Math.PI) / area).toBeCloseTo(1, 2);
        expect(shapeProblem(parts[0])).toBeUndefined();
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('is right or refused when a rough copy lies on it, however short its sides', () => {
    const rough = fc.array(fc.integer({ min: -30, max: 30 }), { minLength: 48, maxLength: 48 });
    const notched: Point[] = [
      [0, 0],
      [30, 0],
      [30, 0.15],
      [30.2, 0.15],
      [30.2, 0],
      [60, 0],
      [60, 40],
      [30.1, 40],
      [30, 39.9],
      [0, 40],
      [0, 0.3],
      [0.1, 0.2],
    ];
    fc.assert(
      fc.property(fc.noBias(rough), (microns) => {
        const shaken = (i: number, k: number) =>
          notched[i % 12].map((value, axis) => value + microns[k + axis] / 1000) as Point;
        const copy = notched.map((_, i) => line(shaken(i, 4 * i), shaken(i + 1, 4 * i + 2)));
        const { parts, fault } = read([...copy, ...sides(notched), circle(20, 20, 5)]);
        if (!fault) expect(parts).toMatchObject([{ area: expect.closeTo(2320, -1.3), holes: { length: 1 } }]);
      }),
      { seed: 5, numRuns: 300 },
    );
  });

  test('is never replaced by its hole when sides are lost', () => {
    fc.assert(
      fc.property(star, fc.integer({ min: 1, max: 2 }), ({ drawn }, lost) => {
        expect(read([...drawn.slice(lost).flat(), circle(0, 0, 10)]).fault?.code).toBe('open');
      }),
      { seed: 2, numRuns: 300 },
    );
  });
});
