import { describe, expect, test } from 'vitest';
import { readDrawing } from '../drawing';
import { MAX_BLOCK_DEPTH, MAX_FILE_BYTES } from '../limits';
import {
  arc,
  binaryDxf,
  block,
  circle,
  codes,
  corners,
  dxf,
  dxfTags,
  facts,
  insert,
  line,
  PLATE,
  PLATE_FACTS,
  polyline,
  read,
  sides,
  type DxfTags,
} from '../testing/dxf';
import { ENCODINGS, toGbk } from '../testing/tables';
import { faultText, saying, warningTexts } from '../testing/texts';
import { checkingChinese } from '../testing/translation';

const FLIPPED = [210, 0, 220, 0, 230, -1];
const open = (bytes: Uint8Array) => checkingChinese(() => readDrawing(bytes, 'test.dxf'));
const layers = (bytes: Uint8Array) => open(bytes).groups.flatMap(({ by, name }) => (by === 'layer' ? [name] : []));

describe('the file', () => {
  const named = [...sides(corners(0, 0, 200, 100), 8, '轮廓'), circle(50, 50, 10, 8, '轮廓')];

  test.each(Object.keys(ENCODINGS))('may be %s', (encoding) => {
    const bytes = ENCODINGS[encoding](dxf(named).toString());
    expect(facts(open(bytes))).toEqual(PLATE_FACTS);
    expect(layers(bytes)).toEqual(['轮廓']);
  });

  test.each([1, 2] as const)('may be binary, with group codes of %i bytes', (size) => {
    const bytes = binaryDxf(dxfTags([...named, polyline(corners(100, 10, 10, 10))]), size);
    expect(facts(open(bytes))).toEqual([[19_585.84, 2, 0, 0, 200, 100]]);
    expect(layers(bytes)).toEqual(['轮廓', '0']);
  });

  test('names follow its code page, and escapes', () => {
    const page = (name: string, layer: string) =>
      dxf([circle(0, 0, 50, 8, layer)], { header: [9, '$DWGCODEPAGE', 3, name] }).toString();
    expect(layers(Buffer.from(page('ANSI_1251', '\xd0\xe5\xe7'), 'latin1'))).toEqual(['Рез']);
    expect(layers(Buffer.from(page('ANSI_1252', 'Tr\xe4ger'), 'latin1'))).toEqual(['Träger']);
    expect(layers(toGbk(page('ANSI_936', '外形')))).toEqual(['外形']);
    expect(layers(Buffer.from(page('ANSI_1252', '\\U+5916\\M+5D0CE')))).toEqual(['外形']);
  });

  test('needs no header and no EOF, and may have comments and decimal commas', () => {
    const drawing = open(Buffer.from('999\nhi\n0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n10\n0\n20\n0\n40\n20,5\n0\nENDSEC'));
    expect(drawing.parts[0].box.maxX).toBe(20.5);
    expect(codes(drawing)).toEqual(['incomplete', 'no-units']);
  });

  test('is warned of if it clips a block', () => {
    const objects = '0\nSECTION\n2\nOBJECTS\n0\nSPATIAL_FILTER\n0\nENDSEC\n0\nEOF';
    expect(codes(open(Buffer.from(dxf(PLATE).toString().replace('0\nEOF', objects))))).toEqual(['clipped']);
  });

  test('is refused wherever it is cut short before the end of its entities', () => {
    for (const whole of [dxf(PLATE), binaryDxf(dxfTags(PLATE), 2)]) {
      for (let length = 24; length < whole.lastIndexOf('ENDSEC') + 6; length++) {
        expect(faultText(open(whole.subarray(0, length))), `at ${length}`).toMatch(/incomplete/);
      }
    }
  });

  test.each([
    ['AC1009\0\0\0', /DWG.*Save it as DXF/],
    ['%PDF-1.7', /PDF/],
    ['', /empty/],
    ['Dear Sir,\nplease cut this.\n', /line 1 .*not a drawing/],
    [dxf([[0, 'CIRCLE', 10, 'abc', 20, 0, 40, 1]]).toString(), /CIRCLE at line 27 holds "abc"/],
    [dxf([[0, 'LINE', 10, 0, 20, 0, 11, 5]]).toString(), /LINE at line 27 lacks its group 21/],
    [dxf([circle(1e300, 0, 1)]).toString(), /from the origin/],
  ])('says what is wrong with it (%#)', (content, message) => {
    expect(open(Buffer.from(content)).fault).toMatchObject({
      code: 'unreadable',
      message: saying(message),
    });
  });

  test('has a limit in size', () => {
    expect(faultText(open(new Uint8Array(MAX_FILE_BYTES + 1)))).toMatch(/limit is 200 MB/);
  });
});

describe('entities', () => {
  const vertices = (points: DxfTags[]) => [...points.flatMap((point) => [0, 'VERTEX', ...point]), 0, 'SEQEND'];
  const halfDisc: Record<string, (more: DxfTags) => DxfTags[]> = {
    LWPOLYLINE: (more) => [
      polyline(
        [
          [110, 0, 1],
          [10, 0],
        ],
        true,
        ...more,
      ),
    ],
    POLYLINE: (more) => [
      [
        0,
        'POLYLINE',
        70,
        1,
        ...more,
        ...vertices([
          [10, 110, 20, 0, 42, 1],
          [10, 10, 20, 0],
        ]),
      ],
    ],
    ARC: (more) => [
      arc(60, 0, 50, 0, 180, ...more),
      polyline(
        [
          [10, 0],
          [110, 0],
        ],
        false,
        ...more,
      ),
    ],
  };

  test.each(Object.keys(halfDisc))('%s keeps its arc, and a flipped extrusion mirrors it', (type) => {
    expect(facts(read(halfDisc[type]([])))).toEqual([[3926.99, 0, 10, 0, 110, 50]]);
    expect(facts(read(halfDisc[type](FLIPPED)))).toEqual([[3926.99, 0, -110, 0, -10, 50]]);
    expect(read(halfDisc[type]([])).parts[0].outline).toHaveLength(2);
  });

  test('a flipped extrusion leaves a line in place, and turns an ellipse the other way', () => {
    const half = [0, 'ELLIPSE', 10, 60, 20, 0, 11, 50, 21, 0, 40, 0.5, 41, 0, 42, Math.PI, ...FLIPPED];
    expect(facts(read([half, line([10, 0], [110, 0], ...FLIPPED)]), 0)).toEqual([
      [expect.closeTo(1963.5, -0.5), 0, 10, -25, 110, 0],
    ]);
  });

  test('an ellipse whose whole turn is rounded up is whole', () => {
    const whole = [0, 'ELLIPSE', 10, 0, 20, 0, 11, 50, 21, 0, 40, 0.5, 41, 0, 42, 6.2832];
    expect(read([whole]).parts[0].area).toBeCloseTo(1250 * Math.PI, -0.5);
  });

  test('a smoothed polyline is read without its frame', () => {
    const drawn = corners(0, 0, 80, 40).map(([x, y]) => [10, x, 20, y, 70, 8]);
    const smoothed = [0, 'POLYLINE', 70, 5, ...vertices([[10, -99, 20, -99, 70, 16], ...drawn])];
    expect(facts(read([smoothed]))).toEqual([[3200, 0, 0, 0, 80, 40]]);
  });

  test('a face that stands upright or tilted is laid flat at its true size', () => {
    for (const [y, z] of [
      [0, 1],
      [0.6, 0.8],
    ]) {
      const face = [
        0,
        'POLYLINE',
        70,
        9,
        ...vertices(corners(0, 0, 80, 40).map(([u, v]) => [10, u, 20, v * y, 30, v * z])),
      ];
      expect(facts(read([face]))).toEqual([[3200, 0, 0, 0, 80, 40]]);
      expect(codes(read([face]))).toEqual(['not-flat']);
    }
  });

  test('annotation, invisible entities and paper space are not cut', () => {
    const others = ['TEXT', 'MTEXT', 'HATCH', 'DIMENSION', 'POINT', 'SOLID', 'LEADER'].map((type) => [
      0,
      type,
      10,
      5,
      20,
      5,
    ]);
    const drawing = read([...PLATE, ...others, circle(100, 50, 5, 67, 1), circle(150, 50, 5, 60, 1)]);
    expect(facts(drawing)).toEqual(PLATE_FACTS);
    expect(drawing.warnings).toEqual([]);
    expect(faultText(read([circle(0, 0, 50, 67, 1)]))).toMatch(/no closed outline.*Paper space/);
  });

  test('an entity that may hide an edge is named', () => {
    expect(warningTexts(read([...PLATE, [0, 'REGION']]))[0]).toMatch(/Not read: "REGION"/);
  });
});

describe('blocks', () => {
  const wedge = block(
    'Wedge',
    [
      polyline([
        [10, 10],
        [70, 10],
        [10, 40],
      ]),
    ],
    10,
    10,
    20,
    10,
  );
  const placed = (...more: DxfTags) => facts(read([insert('WEDGE', ...more)], {}, { blocks: [wedge] }));

  test('are moved from their base point, scaled, mirrored and turned', () => {
    expect(placed(10, 100, 20, 200)).toEqual([[900, 0, 100, 200, 160, 230]]);
    expect(placed(41, -2, 42, 2, 50, 90)).toEqual([[3600, 0, -60, -120, 0, 0]]);
    expect(placed(10, 100, 20, 0, ...FLIPPED)).toEqual([[900, 0, -160, 0, -100, 30]]);
  });

  test('nest, and an array turns with its insert but keeps its spacing', () => {
    const blocks = [
      block('hole', [circle(0, 0, 1)]),
      block('row', [insert('hole', 41, 5, 42, 5, 50, 90, 70, 3, 44, 20)]),
    ];
    const [part] = read([polyline(corners(0, 0, 50, 100)), insert('row', 10, 25, 20, 10)], {}, { blocks }).parts;
    const centres = part.holes.map(([a, b]) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2].map(Math.round));
    expect(centres.sort()).toEqual([
      [25, 10],
      [25, 30],
      [25, 50],
    ]);
  });

  test('stretched one way turn circles into ellipses', () => {
    const drawing = read([insert('disc', 41, 3)], {}, { blocks: [block('disc', [circle(0, 0, 20)])] });
    expect(facts(drawing, 1)).toEqual([[expect.closeTo(1200 * Math.PI, -0.5), 0, -60, -20, 60, 20]]);
  });

  test("hand down their insert's layer, and a frozen one hides all", () => {
    const sections = {
      tables: [[0, 'LAYER', 2, 'Old', 70, 1]],
      blocks: [block('plain', [line([90, 0], [90, 100])]), block('own', [circle(150, 50, 5, 8, 'Holes')])],
    };
    const drawing = read([...PLATE, insert('plain', 8, 'Bend'), insert('own', 8, 'OLD')], {}, sections);
    expect(facts(drawing)).toEqual(PLATE_FACTS);
    expect(drawing.paths.slice(5).map(({ layer, role }) => [layer, role])).toEqual([
      ['Bend', 'mark'],
      ['Old', 'ignore'],
    ]);
  });

  test('that are missing are refused, unless their layer is ignored', () => {
    const entities = [...PLATE, insert('lost', 8, 'Logo')];
    expect(faultText(read(entities))).toMatch(/block "lost" is used but not defined/);
    expect(facts(read(entities, { roles: [{ by: 'layer', name: 'logo', role: 'ignore' }] }))).toEqual(PLATE_FACTS);
  });

  test('have limits, which are found without placing them', () => {
    const chain = (depth: number, copies: number) =>
      Array.from({ length: depth }, (_, i) =>
        block(`b${i}`, i + 1 < depth ? Array(copies).fill(insert(`b${i + 1}`)) : PLATE),
      );
    const top = (blocks: DxfTags[]) => read([insert('b0')], {}, { blocks });
    expect(facts(top(chain(MAX_BLOCK_DEPTH, 1)))).toEqual(PLATE_FACTS);
    expect(faultText(top(chain(MAX_BLOCK_DEPTH + 1, 1)))).toMatch(/deeper than the limit of 64/);
    expect(faultText(top(chain(40, 10)))).toMatch(/limit of 500000 lines/);
    expect(faultText(top([block('b0', [insert('b1')]), block('b1', [insert('B0')])]))).toMatch(/contains itself/);
  });
});
