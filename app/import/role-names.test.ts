import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readName } from './role-names';

const reading = (name: string, by: 'layer' | 'block') => Object.values(readName(name, by)).join(' ');
const cases = (table: Record<string, string>) =>
  Object.entries(table).flatMap(([expected, names]) => names.split(/,\s+/).map((name) => [name, expected]));

test.each(
  cases({
    'mark known': `area_engraving, EtchLayer, ETCHLAYER, LaserEngrave, Logo_x20_engraving, UP_CENTERLINES, IV_ARC_CENTERS,
      IV_FEATURE_PROFILES_DOWN, Hole center marks, Bend Centerline (ISO), Gravurebene, Biegelinien_oben_Gravur,
      Mittellinie (ISO), LIGNES DE PLIAGE, 激光打标, 正面雕刻层, 中心线层`,
    'mark doubtful': 'engrave_logo, Gravur 0,2 tief, etch outline',
    'ignore known': `A-ANNO-DIMS, hole_dimensions, Dimension (ANSI), Bemaßung, IV_ROLL_TANGENT, 尺寸线层, 剖面线层, 尺寸标注,
      NO_CUT, Do not cut, 不切割, Title block`,
    'cut doubtful': `cut_marker_holes, center_hole, CENTER_PLATE, Cut and engrave, Engraved plate, Lid with engraving,
      no_etch, Access hatch, Roll cage, 中心孔, 折弯板, 切割标记`,
    'cut known': `CUT, CutLayer, cutting, OUTER_LOOP, INTERIOR_LOOPS, IV_OUTER_PROFILE, Visible (ISO), HOLES, Außenkontur,
      粗实线层, 外轮廓`,
    'cut unknown':
      '0, Layer_1, Sketch Geometry (ANSI), Sketch1, Stretcher, Bookmark, Texture, Dimple, Denmark, constructor',
  }),
)('the layer %s is %s', (name, expected) => {
  expect(reading(name, 'layer')).toBe(expected);
});

test.each(
  cases({
    'ignore known': `SW_CENTERMARKSYMBOL_0, SW_NOTE_12, SW_TABLEANNOTATION_0, SW_CHAMFER_DIMENSION_0, StraightDimension-1,
      *D12, *X3, _ArchTick, _ClosedFilled, TITLE_BLOCK`,
    'mark known': 'Center Mark, logo_engraving, BendLines',
    'cut doubtful': 'CENTER_PLATE, CENTER, Roll, Hatch, Engraving jig, Dimension_cover, Bracket with dimensions',
    'cut unknown': 'Part-1, *U2, block 2, SW_BRACKET, _DOOR, A$C1F3A2B10',
  }),
)('the block %s is %s', (name, expected) => {
  expect(reading(name, 'block')).toBe(expected);
});

test('a name that says "cut", and does not deny it, is cut whatever else it says', () => {
  const word = fc.constantFrom('engrave', 'dims', 'center', 'mark', 'line', 'plate', 'xyz', '3', '打标', 'text');
  const words = fc.array(word, { maxLength: 3 });
  fc.assert(
    fc.property(words, words, fc.constantFrom(' ', '_', '-'), (before, after, gap) => {
      for (const by of ['layer', 'block'] as const)
        expect(readName([...before, 'Cut', ...after].join(gap), by).role).toBe('cut');
    }),
    { seed: 10 },
  );
});
