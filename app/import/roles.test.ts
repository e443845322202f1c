import { describe, expect, test } from 'vitest';
import type { RoleRule } from './options';
import {
  block,
  circle,
  codes,
  corners,
  facts,
  insert,
  line,
  PLATE,
  PLATE_FACTS,
  polyline,
  read,
  sides,
} from './testing/dxf';
import { warningTexts } from './testing/texts';

const outline = (layer: string) => polyline(corners(0, 0, 200, 100), true, 8, layer);

describe('blocks', () => {
  const dimension = [line([0, 0], [0, -40]), line([200, 0], [200, -40]), line([0, -37], [200, -37])];
  const blocks = [
    block('Dimension1', dimension),
    block('Dimension2', [insert('Arrow')]),
    block('Arrow', [circle(0, -37, 1)]),
    block('Logo', [circle(150, 50, 5)]),
    block('View', [...PLATE, insert('Dimension1'), insert('Dimension2'), insert('Logo')]),
  ];
  const view = (...roles: [string, RoleRule['role']][]) =>
    read([insert('View')], { roles: roles.map(([name, role]) => ({ by: 'block', name, role })) }, { blocks });
  const rows = ({ groups }) =>
    groups.filter(({ by }) => by === 'block').map(({ name, role, count }) => `${name} ${role} ${count}`);

  test('give their role to all that is nested in them, and a numbered series has one row', () => {
    expect(view().parts).toMatchObject([{ holes: { length: 2 }, marks: [] }]);
    expect(rows(view())).toEqual(['View cut 10', 'Dimension* ignore 4', 'Arrow cut 1', 'Logo cut 1']);
    expect(warningTexts(view())).toEqual(['Left out: block "Dimension*" (4 lines).']);
  });

  test('follow rules by name, by series and by the start of a name', () => {
    expect(facts(view(['logo', 'ignore']))).toEqual(PLATE_FACTS);
    expect(view(['Lo*', 'mark']).parts).toMatchObject([{ holes: { length: 1 }, marks: { length: 1 } }]);
    expect(rows(view(['Dimension*', 'mark']))).toContain('Dimension* mark 4');
    expect(rows(view(['Dimension2', 'cut']))).toEqual(
      expect.arrayContaining(['Dimension* ignore 3', 'Dimension2 cut 1']),
    );
  });

  test('"*" leaves alone what is in no block', () => {
    const roles: RoleRule[] = [{ by: 'block', name: '*', role: 'ignore' }];
    expect(facts(read([...PLATE, insert('Logo')], { roles }, { blocks }))).toEqual(PLATE_FACTS);
  });

  test('a part whose name is in doubt is cut, and that is said', () => {
    const drawing = read([insert('CENTER_PLATE'), circle(300, 0, 20)], {}, { blocks: [block('CENTER_PLATE', PLATE)] });
    expect(drawing.parts).toHaveLength(2);
    expect(warningTexts(drawing)).toEqual([expect.stringMatching(/Cut, though.*"CENTER_PLATE"/)]);
  });

  test('a block that is missing does no harm if its name is that of a note', () => {
    expect(facts(read([...PLATE, insert('SW_NOTE_3')]))).toEqual(PLATE_FACTS);
  });
});

test('a hole that is not cut for a name is warned of by that name, however many others there are', () => {
  const names = [...'abcdefghijkl'].map((letter) => `${letter} dimension`);
  const blocks = names.map((name, i) => block(name, [circle(80 + 8 * i, 50, 2)]));
  const said = warningTexts(read([...PLATE, ...names.map((name) => insert(name))], {}, { blocks })).join();
  for (const name of names) expect(said).toContain(name);
});

test('only the guesses that hide the part are withdrawn', () => {
  const drawing = read([outline('Lid engraving'), circle(300, 0, 20, 8, 'Dimensions')]);
  expect(facts(drawing)).toEqual([[20_000, 0, 0, 0, 200, 100]]);
});

describe('an outline under a name that is partly a role’s word', () => {
  const hole = circle(50, 50, 10, 8, 'Holes');

  test.each(['Marking gauge', 'Lid engraving', 'Dimension jig', 'Scribe tool', '打标治具'])(
    'is cut on layer %s',
    (name) => {
      const drawing = read([...sides(corners(0, 0, 200, 100), 8, name), hole]);
      expect(facts(drawing)).toEqual(PLATE_FACTS);
      expect(warningTexts(drawing)).toEqual([expect.stringContaining(`"${name}" is cut in spite of its name`)]);
    },
  );

  test('is cut in a block, also beside another part, while marks stay marks', () => {
    const blocks = [block('Gauge marking', [outline('0')])];
    const others = [circle(400, 0, 20), circle(150, 50, 5, 8, 'Logo engraving')];
    expect(read([insert('Gauge marking'), hole, ...others], {}, { blocks }).parts).toMatchObject([
      { holes: { length: 1 }, marks: { length: 1 } },
      { holes: [] },
    ]);
  });

  test('is refused if it has a gap', () => {
    const open = polyline([...corners(0, 0, 200, 100), [0, 2]], false, 8, 'Marking gauge');
    expect(read([open, hole]).fault?.code).toBe('open');
  });

  test('keeps its role around a hole of a part, or around a whole part', () => {
    for (const radius of [20, 400]) {
      expect(facts(read([...PLATE, circle(50, 50, radius, 8, 'Engraving area')]))).toEqual(PLATE_FACTS);
    }
  });

  test('keeps a role that the whole name, the name of a frame or a rule gives it', () => {
    const roles: RoleRule[] = [{ by: 'layer', name: 'Marking gauge', role: 'mark' }];
    for (const name of ['Engraving', 'Bounding box', 'Title block A3', 'No cut area', 'Marking gauge']) {
      expect(read([outline(name), hole], { roles }).parts).toMatchObject([{ holes: [] }]);
    }
  });
});

describe('a closed contour on another layer than the outline', () => {
  const pocket = (layer: string, roles: RoleRule[] = []) =>
    read([outline('A'), circle(50, 50, 10, 8, layer)], { roles });

  test('is cut, and pointed out', () => {
    expect(facts(pocket('Pocket 2mm'))).toEqual(PLATE_FACTS);
    expect(warningTexts(pocket('Pocket 2mm'))).toEqual([expect.stringMatching(/1 closed contour on "Pocket 2mm"/)]);
  });

  test('is not pointed out on a cutting layer, known by its name or by a rule', () => {
    expect(codes(pocket('IV_INTERIOR_PROFILES'))).toEqual([]);
    expect(codes(pocket('B', [{ by: 'layer', name: 'b', role: 'cut' }]))).toEqual([]);
  });

  test('is pointed out beside the part only if the drawing has a cutting layer', () => {
    expect(codes(read([outline('CUT'), circle(300, 0, 20, 8, 'B')]))).toEqual(['other-layer']);
    expect(codes(read([outline('A'), circle(300, 0, 20, 8, 'B')]))).toEqual([]);
  });
});
