import { expect, test } from 'vitest';
import { arc, codes, facts, line, PLATE, PLATE_FACTS, read } from './testing/dxf';
import { warningTexts } from './testing/texts';

const OUTLINE = PLATE.slice(0, 4);

test.each([
  arc(50, 50, 10, 90, 90),
  arc(50, 50, 10, 90, 90.00000001),
  [0, 'ELLIPSE', 10, 50, 20, 50, 11, 10, 21, 0, 40, 0.5, 41, 1, 42, 1],
])('an arc of equal angles is left out, with a warning that it may be a hole (%#)', (...entity) => {
  const drawing = read([...OUTLINE, entity]);
  expect(drawing.parts).toMatchObject([{ holes: [] }]);
  expect(warningTexts(drawing)[0]).toMatch(/equal start and end angles.*hole/);
  expect(drawing.warnings[0].at).toEqual([[expect.closeTo(50), expect.closeTo(50)]]);
});

test('from zero to zero it is a circle, with a warning, on a centre line too', () => {
  const drawing = read([...OUTLINE, arc(50, 50, 10, 0, 0), line([30, 50], [70, 50])]);
  expect(facts(drawing)).toEqual(PLATE_FACTS);
  expect(warningTexts(drawing)[0]).toMatch(/Read as a full circle/);
});

test('on an edge it is what is left of a fillet', () => {
  const drawing = read([...PLATE, arc(100, 90, 10, 90, 90)]);
  expect(facts(drawing)).toEqual(PLATE_FACTS);
  expect(codes(drawing)).toEqual(['repairs']);
});

test('a circle from zero to zero is never lost in silence to a line through its start', () => {
  const hole = arc(50, 50, 10, 0, 0);
  expect(facts(read([...OUTLINE, hole, line([55, 45], [70, 60])]))).toEqual(PLATE_FACTS);
  expect(codes(read([...OUTLINE, hole, line([60, 0], [60, 100])]))).toContain('equal-angles');
  const fillet = read([...PLATE, arc(190, 50, 10, 0, 0)]);
  expect(facts(fillet)).toEqual(PLATE_FACTS);
  expect(codes(fillet)).toContain('equal-angles');
});
