import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDrawing } from '../drawing';
import { block, circle, codes, dxf, facts, PLATE, PLATE_FACTS, read } from '../testing/dxf';
import { faultText, warningTexts } from '../testing/texts';

const [OUTLINE, HOLE] = [PLATE.slice(0, 4), PLATE[4]];

test('text with any line breaks in it costs no line of the part', () => {
  const rows = fc.array(fc.constantFrom('second row', '', '0', '1', '3', '10', '2.5', '{\\fArial;x}', '第二行'), {
    maxLength: 5,
  });
  fc.assert(
    fc.property(fc.constantFrom('TEXT', 'MTEXT', 'DIMENSION', 'ATTRIB'), rows, fc.boolean(), (type, more, last) => {
      const note = [
        0,
        type,
        10,
        5,
        20,
        5,
        1,
        ['first row', ...more].join('\n'),
        ...(last ? [] : [7, 'Standard', 50, 0]),
      ];
      expect(facts(read([...OUTLINE, note, HOLE]))).toEqual(PLATE_FACTS);
      expect(facts(read([...PLATE, note]))).toEqual(PLATE_FACTS);
    }),
    { seed: 11, numRuns: 300 },
  );
});

test('the place of the damage is told, and later lines keep their numbers', () => {
  const note = [0, 'TEXT', 1, 'one\ntwo'];
  const lineOf = (entities, text: string) => dxf(entities).toString().split('\n').indexOf(text) + 1;
  expect(warningTexts(read([note, ...PLATE]))).toEqual([expect.stringContaining(`line ${lineOf([note], 'two')}.`)]);
  const entities = [note, [0, 'CIRCLE', 10, 'abc']];
  expect(faultText(read(entities))).toContain(`CIRCLE at line ${lineOf(entities, 'CIRCLE') - 1} `);
});

test("a line break in a comment, a header's text or a line's extended data does no harm", () => {
  const header = [999, 'one\ntwo', 9, '$PROJECTNAME', 1, 'one\ntwo'];
  const drawing = read([...OUTLINE, [...HOLE, 1000, 'one\ntwo']], {}, { header });
  expect(facts(drawing)).toEqual(PLATE_FACTS);
  expect(codes(drawing)).toEqual(['damaged']);
});

test('a bad number matters only in what is cut', () => {
  const bad = (...style) => [0, 'CIRCLE', ...style, 10, '1.#QNAN', 20, 0, 40, 1];
  const uncut = [[0, 'TEXT', 10, 'nan', 20, 0], [0, 'HATCH', 62, 'x'], bad(8, 'Dimensions')];
  expect(facts(read([...PLATE, ...uncut], {}, { blocks: [block('*D1', [bad()])] }))).toEqual(PLATE_FACTS);
  expect(warningTexts(read([...PLATE, bad(8, 'Engrave')])).at(-1)).toMatch(/1 unreadable mark/);
  expect(faultText(read([...PLATE, bad()]))).toMatch(/1.#QNAN/);
});

test('damage that runs from text into a hole is refused', () => {
  for (const lost of ['x\nCIRCLE', 'CIRCLE', 'x\n100\nAcDbCircle']) {
    const file = dxf([...OUTLINE, [0, 'TEXT', 1, 'note'], circle(50, 50, 10)])
      .toString()
      .replace('0\nCIRCLE', lost);
    expect(faultText(readDrawing(Buffer.from(file), 'a.dxf'))).toMatch(/damaged/);
  }
});
