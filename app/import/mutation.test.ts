import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { english } from '../messages/word';
import { InputError } from '../model/errors';
import { parseJob } from '../model/parse';
import { shapeProblem } from '../model/shape-check';
import { readCoils } from './coils';
import { readDrawing } from './drawing';
import { readJson } from './json';
import { readOrder } from './order';
import {
  arc,
  binaryDxf,
  block,
  circle,
  corners,
  dxf,
  dxfTags,
  insert,
  line,
  PLATE,
  polyline,
  type DxfTags,
} from './testing/dxf';
import { xlsx } from './testing/tables';
import { checkingChinese } from './testing/translation';

const WORDS = [
  '0',
  '-1',
  '1',
  '2',
  '50',
  '100',
  '200',
  '0.001',
  '99999',
  '1e308',
  '-1e-320',
  'NaN',
  '',
  'x',
  '"',
  'EOF',
  '__proto__',
];

/** Cuts a file short, changes its bytes, or changes, drops and repeats its words. */
function mutations(original: Uint8Array) {
  const place = fc.nat().map((n) => n % 100_003);
  const edits = <T>(value: fc.Arbitrary<T>) =>
    fc.array(fc.tuple(fc.noBias(place), value), { minLength: 1, maxLength: 4 });
  const words = Buffer.from(original)
    .toString('latin1')
    .split(/([^\w.-]+)/);
  const reworded = (word: fc.Arbitrary<(old: string) => string>) =>
    edits(word).map((list) => {
      const changed = [...words];
      for (const [at, change] of list) changed[(2 * at) % words.length] = change(changed[(2 * at) % words.length]);
      return Buffer.from(changed.join(''), 'latin1');
    });
  return fc.oneof(
    fc.noBias(place).map((at) => original.subarray(0, at % original.length)),
    edits(fc.nat(255)).map((list) =>
      list.reduce((bytes, [at, byte]) => bytes.with(at % bytes.length, byte), Uint8Array.from(original)),
    ),
    reworded(fc.constantFrom(...WORDS).map((word) => () => word)),
    reworded(fc.constantFrom('', '\n', '0', '.5').map((between) => (old: string) => old + between + old)),
  );
}

const RUNS = { seed: 11, numRuns: 300 };
const ENTITIES: DxfTags[] = [
  ...PLATE,
  line([90, 0], [90, 100], 6, 'CENTER'),
  arc(120, 20, 8, 0, 180),
  line([112, 20], [128, 20]),
  [0, 'ELLIPSE', 10, 150, 20, 70, 11, 20, 21, 5, 40, 0.5, 41, 0, 42, 6.2832],
  [0, 'SPLINE', 70, 1, 11, 300, 21, 0, 11, 380, 21, 10, 11, 340, 21, 60],
  [
    0,
    'SPLINE',
    70,
    3,
    71,
    2,
    40,
    0,
    40,
    1,
    40,
    2,
    40,
    3,
    41,
    1,
    41,
    2,
    41,
    1,
    10,
    400,
    20,
    0,
    10,
    480,
    20,
    0,
    10,
    440,
    20,
    70,
  ],
  insert('tab', 10, 0, 20, 200, 41, -1, 42, 2, 50, 30, 70, 2, 44, 100, 230, -1),
];
const BLOCKS = {
  blocks: [block('tab', [polyline([[0, 0, 0.3], ...corners(0, 0, 50, 30).slice(1)]), circle(25, 15, 5)])],
};
const SVG = `<svg width="200mm" height="100mm" viewBox="0 0 200 100"><defs><circle id="h" r="5"/></defs>
  <g transform="rotate(5 1 2) scale(1.5)"><path d="M0 0h90a30 20 10 0 1 0 60C60 70 30 50 0 60z"/><use href="#h" x="20" y="20"/>
  <rect x="40" y="10" width="30" height="20" rx="4"/><polyline points="80,0 80,50" stroke="red" stroke-dasharray="2"/></g></svg>`;

test.each(
  Object.entries({
    'text DXF': dxf(ENTITIES, BLOCKS),
    'binary DXF': binaryDxf(dxfTags(ENTITIES, BLOCKS), 2),
    SVG: Buffer.from(SVG),
  }),
)('a damaged %s file gives valid parts, or a clear fault in either language', (_, original) => {
  expect(readDrawing(original, 'a').fault).toBeUndefined();
  fc.assert(
    fc.property(mutations(original), (bytes) => {
      const { parts, fault } = checkingChinese(() => readDrawing(bytes, 'a'));
      if (fault) return void expect(english(fault.message)).toMatch(/^a: .+\. [A-Z].+\.$/);
      expect(parts).not.toEqual([]);
      for (const part of parts) expect(shapeProblem(part)?.code ?? 'field.shape.size').toBe('field.shape.size');
    }),
    RUNS,
  );
});

const JOB = {
  version: 1,
  coils: [{ id: 'c', width: 800 }],
  parts: [
    {
      id: 'p',
      quantity: 5,
      outline: corners(0, 0, 90, 40),
      holes: [
        [
          [9, 9, 1],
          [19, 9, 1],
        ],
      ],
    },
  ],
};

test.each<[string, Uint8Array, (bytes: Uint8Array, name: string) => unknown]>([
  ['order', readFileSync('resources/samples/order.csv'), readOrder],
  ['stock table', readFileSync('resources/samples/coils.csv'), readCoils],
  [
    'workbook',
    xlsx({
      name: 'A',
      rows: [
        ['Part', 'Qty'],
        ['a', 5],
      ],
    }),
    readOrder,
  ],
  ['job', Buffer.from(JSON.stringify(JOB)), (bytes, name) => parseJob(readJson(bytes, name), name)],
])('a damaged %s is read, or refused by name', (_, original, reader) => {
  reader(original, 'FILE');
  fc.assert(
    fc.property(mutations(original), (bytes) => {
      try {
        checkingChinese(() => reader(bytes, 'FILE'));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/^FILE/);
      }
    }),
    RUNS,
  );
});
