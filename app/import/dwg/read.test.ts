import * as acad from '@node-projects/acad-ts';
import { describe, expect, test } from 'vitest';
import { readDrawing } from '../drawing';
import {
  dwg,
  DWG_VERSIONS,
  dwgBlock,
  dwgCircle,
  dwgInsert,
  dwgLine,
  dwgPlate,
  dwgPolyline,
  make,
  openDwg,
  xyz,
} from '../testing/dwg';
import { arc, block, circle, corners, facts, insert, line, PLATE, PLATE_FACTS, polyline, read } from '../testing/dxf';
import { checkingChinese } from '../testing/translation';

const DOWN = { dwg: { normal: xyz(0, 0, -1) }, dxf: [210, 0, 220, 0, 230, -1] };
const HOOK = [
  [10, 0],
  [90, 0, 0.5],
  [90, 30],
  [40, 20],
  [10, 60],
];
const FIT = [
  [0, 0],
  [30, 40],
  [70, 25],
  [100, 0],
];

const layer = (name, more = {}) => Object.assign(new acad.Layer(name), more);
const pointTags = (code, points) => points.flatMap(([x, y]) => [code, x, code + 10, y]);
const vertexTags = (points) => [
  ...points.flatMap(([x, y, bulge = 0]) => [0, 'VERTEX', 10, x, 20, y, 42, bulge]),
  0,
  'SEQEND',
];

const layersOf = ({ groups }) => groups.filter(({ by }) => by === 'layer').map(({ name, role }) => `${name} ${role}`);

function heavyPolyline(Kind, VertexKind, points, more = {}) {
  const entity = make(Kind, { isClosed: true, ...more });
  // The library gives no handles to vertices.
  let handle = 0x1000;
  for (const [x, y, bulge = 0] of points) {
    entity.vertices.push(make(VertexKind, { location: xyz(x, y), bulge, owner: entity, handle: handle++ }));
  }
  entity.vertices.seqend = make(acad.Seqend, { owner: entity, handle });
  return entity;
}

function dashed(name) {
  const lineType = new acad.LineType(name);
  for (const length of [5, -2]) lineType.addSegment(make(acad.LineTypeSegment, { length }));
  return lineType;
}

/** Each drawing is written twice: as the library's objects, and as DXF tags with their sections. */
const TWINS = {
  'lines and a circle': [dwgPlate, PLATE],
  'a mirrored arc': [
    () => [
      make(acad.Arc, { center: xyz(20, 5), radius: 50, startAngle: Math.PI / 2, endAngle: 1.5 * Math.PI, ...DOWN.dwg }),
      dwgLine([-20, -45], [-20, 55]),
    ],
    [arc(20, 5, 50, 90, 270, ...DOWN.dxf), line([-20, -45], [-20, 55])],
  ],
  'a mirrored polyline with a bulge': [() => [dwgPolyline(HOOK, DOWN.dwg)], [polyline(HOOK, true, ...DOWN.dxf)]],
  'a polyline of vertices': [
    () => [heavyPolyline(acad.Polyline2D, acad.Vertex2D, HOOK, DOWN.dwg)],
    [[0, 'POLYLINE', 70, 1, ...DOWN.dxf, ...vertexTags(HOOK)]],
  ],
  'a 3D polyline': [
    () => [heavyPolyline(acad.Polyline3D, acad.Vertex3D, FIT)],
    [[0, 'POLYLINE', 70, 9, ...vertexTags(FIT)]],
  ],
  'half an ellipse': [
    () => [
      make(acad.Ellipse, {
        center: xyz(5, 5),
        majorAxisEndPoint: xyz(40, 30),
        radiusRatio: 0.5,
        endParameter: Math.PI,
        ...DOWN.dwg,
      }),
      dwgLine([45, 35], [-35, -25]),
    ],
    [
      [0, 'ELLIPSE', 10, 5, 20, 5, 11, 40, 21, 30, 40, 0.5, 41, 0, 42, Math.PI, ...DOWN.dxf],
      line([45, 35], [-35, -25]),
    ],
  ],
  'a rational spline': [
    () => [
      make(acad.Spline, {
        degree: 3,
        flags: acad.SplineFlags.Rational,
        knots: [0, 0, 0, 0, 1, 1, 1, 1],
        weights: [1, 3, 2, 1],
        controlPoints: FIT.map(([x, y]) => xyz(x, y)),
      }),
      dwgLine([0, 0], [100, 0]),
    ],
    [
      [
        0,
        'SPLINE',
        71,
        3,
        ...[0, 0, 0, 0, 1, 1, 1, 1].flatMap((knot) => [40, knot]),
        41,
        1,
        41,
        3,
        41,
        2,
        41,
        1,
        ...pointTags(10, FIT),
      ],
      line([0, 0], [100, 0]),
    ],
  ],
  'a spline of fit points': [
    () => [fitSpline({ startTangent: xyz(0, 1) }), dwgLine([0, 0], [100, 0])],
    [[0, 'SPLINE', 71, 3, 12, 0, 22, 1, ...pointTags(11, FIT)], line([0, 0], [100, 0])],
  ],
  'blocks that are nested, mirrored, turned and arrayed': [
    () => {
      const hole = dwgBlock('Hole', [dwgCircle(0, 0, 2)]);
      const holes = dwgInsert(hole, {
        insertPoint: xyz(20, 8),
        columnCount: 3,
        rowCount: 2,
        columnSpacing: 15,
        rowSpacing: 6,
      });
      const hook = dwgBlock('Hook', [dwgPolyline(HOOK), holes], xyz(10, 5));
      return [
        dwgInsert(hook, { insertPoint: xyz(300, 0), xScale: -1, rotation: Math.PI / 6 }),
        dwgInsert(hook, { insertPoint: xyz(50, 0), xScale: 2, yScale: 2, zScale: 2, ...DOWN.dwg }),
      ];
    },
    [insert('Hook', 10, 300, 20, 0, 41, -1, 50, 30), insert('Hook', 10, 50, 20, 0, 41, 2, 42, 2, 43, 2, ...DOWN.dxf)],
    {
      blocks: [
        block('Hole', [circle(0, 0, 2)]),
        block('Hook', [polyline(HOOK), insert('Hole', 10, 20, 20, 8, 70, 3, 71, 2, 44, 15, 45, 6)], 10, 10, 20, 5),
      ],
    },
  ],
  'layers, colours and line types': [
    () => [
      ...dwgPlate(),
      dwgCircle(80, 50, 5, { layer: layer('Ice', { flags: acad.LayerFlags.Frozen }) }),
      dwgCircle(100, 50, 5, { layer: layer('Dark', { isOn: false, color: new acad.Color(3) }) }),
      dwgCircle(120, 50, 5, { layer: layer('Fold', { lineType: dashed('Strich') }) }),
      dwgCircle(140, 50, 5, { lineType: dashed('Punkt'), color: new acad.Color(30) }),
      dwgCircle(160, 50, 5, { isInvisible: true }),
      dwgInsert(dwgBlock('Pin', [dwgCircle(180, 50, 5, { color: acad.Color.byBlock })]), { color: new acad.Color(1) }),
    ],
    [
      ...PLATE,
      circle(80, 50, 5, 8, 'Ice'),
      circle(100, 50, 5, 8, 'Dark'),
      circle(120, 50, 5, 8, 'Fold'),
      circle(140, 50, 5, 6, 'Punkt', 62, 30),
      circle(160, 50, 5, 60, 1),
      insert('Pin', 62, 1),
    ],
    {
      tables: [
        ...['Strich', 'Punkt'].map((name) => [0, 'LTYPE', 2, name, 49, 5, 49, -2]),
        [0, 'LAYER', 2, 'Ice', 70, 1],
        [0, 'LAYER', 2, 'Dark', 62, -3],
        [0, 'LAYER', 2, 'Fold', 6, 'Strich'],
      ],
      blocks: [block('Pin', [circle(180, 50, 5, 62, 0)])],
    },
  ],
  'a block named as a centre mark': [
    () => [...dwgPlate(), dwgInsert(dwgBlock('SW_CENTERMARKSYMBOL_0', [dwgCircle(150, 50, 5)]))],
    [...PLATE, insert('SW_CENTERMARKSYMBOL_0')],
    { blocks: [block('SW_CENTERMARKSYMBOL_0', [circle(150, 50, 5)])] },
  ],
  'annotation, and a face that is not read': [
    () => [...dwgPlate(), make(acad.TextEntity, { value: 'note' }), new acad.Point(), new acad.Face3D()],
    [...PLATE, [0, 'TEXT', 10, 0, 20, 0], [0, 'POINT'], [0, '3DFACE']],
  ],
};

function fitSpline(more) {
  const flags1 = acad.SplineFlags1.MethodFitPoints | acad.SplineFlags1.UseKnotParameter;
  return make(acad.Spline, { degree: 3, flags1, fitPoints: FIT.map(([x, y]) => xyz(x, y)), ...more });
}

describe.each(DWG_VERSIONS)('DWG %s', (version) => {
  const hasUnits = version !== 'AC1014';

  test.each(Object.keys(TWINS))('reads %s as its DXF twin', (name) => {
    const [entities, tags, sections] = TWINS[name];
    const twin = read(tags, {}, { units: hasUnits ? 4 : 0, header: [9, '$MEASUREMENT', 70, 1], ...sections });
    expect(twin.parts.length).toBeGreaterThan(0);
    expect(openDwg(dwg(entities(), version))).toEqual({ ...twin, name: 'test.dwg' });
  });

  test.each([
    [1, 0],
    [1, 1],
    [0, 0],
    [0, 1],
  ])('takes $INSUNITS %i and $MEASUREMENT %i as DXF does', (insUnits, measurementUnits) => {
    const bytes = dwg([dwgCircle(0, 0, 2)], version, ({ header }) =>
      Object.assign(header, { insUnits, measurementUnits }),
    );
    const header = [9, '$MEASUREMENT', 70, measurementUnits];
    const twin = read([circle(0, 0, 2)], {}, { units: hasUnits ? insUnits : 0, header });
    expect(openDwg(bytes)).toEqual({ ...twin, name: 'test.dwg' });
  });

  // The writer knows no code page of two bytes, so before 2007 it is given the bytes of GBK, or AutoCAD's escapes.
  test.each(version < 'AC1021' ? ['\xd5\xdb\xcd\xe4\xcf\xdf', '\\U+6298\\U+5F2F\\U+7EBF'] : ['折弯线'])(
    'reads the Chinese name %s',
    (name) => {
      const drawing = openDwg(dwg([...dwgPlate(), dwgCircle(150, 50, 5, { layer: layer(name) })], version));
      expect(layersOf(drawing)).toContain('折弯线 mark');
      expect(facts(drawing)).toEqual(PLATE_FACTS);
    },
  );

  test('says that the drawing is in paper space', () => {
    const bytes = dwg([], version, ({ paperSpace }) => paperSpace.entities.add(dwgCircle(0, 0, 50)));
    expect(facts(openDwg(bytes))).toMatch(/Paper space/);
  });
});

test.each([
  ['外形', '\xa5\x7e\xa7\xce', 41],
  // These bytes of GBK are valid UTF-8 too.
  ['图', '\xcd\xbc', 39],
])('reads %s in the code page that the file names', (name, letters, codePage) => {
  const bytes = dwg([dwgCircle(0, 0, 50, { layer: layer(letters) })], 'AC1018');
  const codePageAt = 0x13;
  bytes[codePageAt] = codePage;
  expect(layersOf(openDwg(bytes))).toEqual([`${name} cut`]);
});

// The chords are 25 and 100 long. Each curve is a parabola in its parameter, whose control points are plain to work out.
test.each([
  ['Uniform', [0, 1, 2]],
  ['SquareRoot', [0, 5, 15]],
])('reads fit points with %s knots as the curve that DXF gives by control points', (spacing, [, middle, end]) => {
  const [first, second, last] = [
    [0, 0],
    [15, 20],
    [111, -8],
  ];
  const bend = [0, 1].map((k) => (last[k] / end - second[k] / middle) / (end - middle));
  const slopeAt = (t) => [0, 1].map((k) => second[k] / middle + bend[k] * (2 * t - middle));
  const spline = fitSpline({
    knotParametrization: acad.KnotParametrization[spacing],
    fitPoints: [first, second, last].map((point) => xyz(...point)),
    startTangent: xyz(...slopeAt(0)),
    endTangent: xyz(...slopeAt(end)),
  });
  const drawing = openDwg(dwg([spline, dwgLine(first, last)]));
  const control = [first, slopeAt(0).map((slope) => (slope * end) / 2), last];
  const knots = [0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot]);
  const twin = read([[0, 'SPLINE', 71, 2, ...knots, ...pointTags(10, control)], line(first, last)]);
  expect(drawing.parts[0].area / twin.parts[0].area).toBeCloseTo(1, 3);
  expect(drawing.warnings.map(({ code }) => code)).toEqual(['fit-points']);
});

test('warns of a block that is clipped', () => {
  const clipped = dwgInsert(dwgBlock('Plate', dwgPlate()));
  const bytes = dwg([clipped], 'AC1032', (document) => {
    const boundaryPoints = [new acad.XY(0, 0), new acad.XY(100, 100)];
    clipped.xDictionary = new acad.CadDictionary();
    clipped.xDictionary.add(Object.assign(new acad.SpatialFilter('SPATIAL'), { boundaryPoints }));
    document.updateDxfClasses(false);
  });
  expect(openDwg(bytes).warnings.map(({ code }) => code)).toEqual(['clipped']);
});

test('reads a true colour', () => {
  // The writer puts red where the format has blue.
  const color = acad.Color.fromTrueColor(0x563412);
  const { groups } = openDwg(dwg([dwgCircle(0, 0, 50, { color })]));
  expect(groups).toContainEqual(expect.objectContaining({ by: 'colour', name: '#123456' }));
});

test('keeps apart anonymous blocks, which have one name', () => {
  const blocks = [dwgBlock('A', [dwgPolyline(corners(0, 0, 200, 100))]), dwgBlock('B', [dwgCircle(50, 50, 10)])];
  const bytes = dwg(
    blocks.map((one) => dwgInsert(one)),
    'AC1032',
    () => {
      for (const one of blocks) Object.defineProperty(one, 'name', { value: '*U' });
    },
  );
  expect(facts(openDwg(bytes))).toEqual(PLATE_FACTS);
});

describe('what cannot be read', () => {
  const withLayer = { layer: layer('Extra') };
  const tooRound = () => {
    const ellipse = make(acad.Ellipse, { center: xyz(150, 50), majorAxisEndPoint: xyz(5, 0), ...withLayer });
    return Object.defineProperty(ellipse, 'radiusRatio', { value: 2 });
  };
  const external = () => {
    const other = dwgBlock('Other', []);
    other.blockEntity.flags = acad.BlockTypeFlags.XRef;
    return dwgInsert(other, { layer: layer('Extra') });
  };

  test.each([
    [tooRound, /the ELLIPSE at handle [\dA-F]+ cannot be read.*"Extra"/],
    [external, /"Other" is a reference to another file/],
  ])('refuses the drawing unless its layer is ignored (%#)', (entity, message) => {
    const bytes = dwg([...dwgPlate(), entity()]);
    expect(facts(openDwg(bytes))).toMatch(message);
    expect(facts(openDwg(bytes, { roles: [{ by: 'layer', name: 'Extra', role: 'ignore' }] }))).toEqual(PLATE_FACTS);
  });

  test('names the entity that holds no number', () => {
    expect(facts(openDwg(dwg([dwgCircle(NaN, 0, 5)])))).toMatch(/CIRCLE at handle [\dA-F]+ holds "NaN"/);
  });

  test('refuses an array of millions at once', () => {
    const array = dwgInsert(dwgBlock('A', [dwgCircle(0, 0, 1)]), { columnCount: 30_000, rowCount: 30_000 });
    expect(openDwg(dwg([array])).fault?.code).toBe('limit');
  });

  test('refuses a file that has a password', () => {
    const bytes = dwg(dwgPlate());
    const securityFlagsAt = 0x18;
    bytes[securityFlagsAt] = 1;
    expect(facts(openDwg(bytes))).toMatch(/has a password/);
  });

  test.each([
    ['AC1012', /AutoCAD R13 \(AC1012\)/],
    ['AC1009', /AutoCAD R11\/R12/],
    ['AC2.10', /version AC2.1/],
    ['AC1035', /after 2018 \(AC1035\)/],
  ])('refuses version %s by name', (code, message) => {
    const refusal = facts(checkingChinese(() => readDrawing(Buffer.from(`${code}\0\0\0\0`), 'test.dwg')));
    expect(refusal).toMatch(message);
    expect(refusal).toMatch(/Save it as DXF, or as DWG 2018/);
  });
});
