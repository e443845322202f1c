import { expect, test } from 'vitest';
import { readDrawing } from '../drawing';
import { codes, facts, PLATE_FACTS } from '../testing/dxf';
import { faultText, warningTexts } from '../testing/texts';
import { checkingChinese } from '../testing/translation';

const PAGE = 'width="200mm" height="100mm" viewBox="0 0 200 100"';
const PLATE = '<rect width="200" height="100"/><circle cx="50" cy="50" r="10"/>';
const read = (body: string, page = PAGE, prologue = '') =>
  checkingChinese(() => readDrawing(Buffer.from(`${prologue}<svg ${page}>${body}</svg>`), 'test.svg'));

test.each([
  PAGE,
  'width="20cm" height="10cm" viewBox="0 0 200 100"',
  'width="200mm" viewBox="0,0,200,100"',
  `width="${(200 / 25.4) * 72}pt" height="${100 / 25.4}in" viewBox="0 0 200 100"`,
])('the page %s has real units', (page) => {
  expect(facts(read(PLATE, page))).toEqual(PLATE_FACTS);
  expect(read(PLATE, page).warnings).toEqual([]);
});

test('a viewBox is fitted into the page, or stretched if it says so', () => {
  const square = '<rect x="10" y="10" width="10" height="10"/>';
  const page = 'width="200mm" height="100mm" viewBox="10 10 10 10"';
  expect(facts(read(square, page))).toEqual([[10_000, 0, 50, 0, 150, 100]]);
  expect(facts(read(square, `${page} preserveAspectRatio="none"`))).toEqual([[20_000, 0, 0, 0, 200, 100]]);
});

test("pixels are 96 to the inch, or Illustrator's 72, with a warning", () => {
  const square = '<rect width="288" height="288"/>';
  expect(read(square, 'viewBox="0 0 288 288"').parts[0].box.maxX).toBeCloseTo(76.2);
  expect(read(square, 'width="288px"', '<!-- Generator: Adobe Illustrator 27 -->').parts[0].box.maxX).toBeCloseTo(
    101.6,
  );
  expect(codes(read(square, ''))).toEqual(['no-units']);
});

test('the part looks as it does on the page, not mirrored', () => {
  expect(
    read('<polygon points="0,0 60,0 0,30"/>').parts[0].outline.map(([x, y]) => [Math.round(x), Math.round(y)]),
  ).toEqual(
    expect.arrayContaining([
      [0, 100],
      [60, 100],
      [0, 70],
    ]),
  );
});

test('transforms, clones and symbols place a shape', () => {
  const square = '<rect id="a" width="10" height="20"/>';
  const expected = [[800, 0, 60, 70, 100, 90]];
  expect(facts(read(`<g transform="translate(100 10)"><g transform="rotate(90),scale(2)">${square}</g></g>`))).toEqual(
    expected,
  );
  expect(facts(read(`<defs>${square}</defs><use xlink:href="#a" x="5" transform="matrix(0 2 -2 0 100 0)"/>`))).toEqual(
    expected,
  );
  const symbol = '<symbol id="s" viewBox="0 0 2 1"><rect width="2" height="1"/></symbol>';
  expect(facts(read(`${symbol}<use href="#s" x="60" y="10" width="40" height="20"/>`))).toEqual(expected);
});

test.each([
  ['<rect width="100" height="60" rx="10"/>', 5600 + 100 * Math.PI],
  ['<ellipse cx="60" cy="50" rx="50" ry="20"/>', 1000 * Math.PI],
  ['<path d="M50 50h40a40 40 0 1 1-40-40z"/>', 1200 * Math.PI],
  ['<path d="M50 50h40a40 20 0 1 1-40-20z"/>', 600 * Math.PI],
  ['<path d="M50 50h40a20 40 90 0 0-40-20z"/>', 200 * Math.PI],
  ['<path d="M0 50A1 1 0 0 1 80 50z"/>', 800 * Math.PI],
  ['<path d="M0 0Q45 90 90 0"/>', 2700],
  ['<path d="M0 0H90V90H0zm10 10v20h20v-20z"/>', 7700],
])('%s has its area', (shape, area) => {
  expect(read(shape).parts[0].area / area).toBeCloseTo(1, 3);
});

test('styles give layers, colours, dashes and what is hidden', () => {
  const drawing = read(`<style>.fold{stroke:rgb(255,0,0);stroke-dasharray:4 2} .off{display:none}</style>
    <g id="g1" inkscape:groupmode="layer" inkscape:label="Plate" fill="none" stroke="#00f">
      ${PLATE}<path class="fold" d="M90 0V100"/><circle class="off" cx="150" cy="50" r="5"/><text>A</text></g>`);
  expect(facts(drawing)).toEqual(PLATE_FACTS);
  expect(drawing.paths.slice(1).map(({ layer, colour, role }) => [layer, colour, role])).toEqual([
    ['Plate', 'blue', 'cut'],
    ['Plate', 'red', 'mark'],
    ['Plate (hidden)', 'blue', 'ignore'],
  ]);
});

const LARGER_PAGE = 'width="220mm" height="120mm" viewBox="-10 -10 220 120"';
const sizes = ({ parts }) => parts.map(({ area, holes }) => [Math.round(area), holes.length]);

test.each([
  '<rect x="-10" y="-10" width="220" height="120" style="fill:none"/>',
  '<style>.fil0 {fill:none}</style><polygon class="fil0" points="-10,-10 210,-10 210,110 -10,110"/>',
  '<g opacity="0"><rect width="210" height="105" stroke="red"/></g>',
  '<rect x="-10" y="-10" width="220" height="120" fill-opacity="0"/>',
  '<path d="M-10 110H210V-10H-10z" fill="#FFF"/>',
  '<rect x="-10" y="-10" width="100%" height="100%" fill="ivory"/>',
])('the page %s is left out, with a warning', (page) => {
  const drawing = read(page + PLATE, LARGER_PAGE);
  expect(sizes(drawing)).toEqual([[19_686, 1]]);
  expect(warningTexts(drawing)).toEqual([expect.stringMatching(/1 unpainted shape/)]);
});

test('what is unpainted is cut by a rule, or if nothing else is, or if a style sheet may paint it', () => {
  const plate = '<rect width="200" height="100" fill="none"/><circle cx="50" cy="50" r="10"/>';
  const roles = [{ by: 'colour', name: 'none', role: 'cut' }] as const;
  expect(facts(readDrawing(Buffer.from(`<svg ${PAGE}>${plate}</svg>`), 'a.svg', { roles }))).toEqual(PLATE_FACTS);
  expect(facts(read(`<g fill="none">${PLATE}</g>`))).toEqual(PLATE_FACTS);
  expect(facts(read(`<style>svg > rect {stroke: red}</style>${plate}`))).toEqual(PLATE_FACTS);
});

test('a white plate that fills its page is the part if its edge is drawn', () => {
  expect(facts(read(`<g fill="white" stroke="black">${PLATE}</g>`))).toEqual(PLATE_FACTS);
});

test.each(['clip-path="url(#c)"', 'style="mask:url(#c)"', 'class="clipped"'])('%s is warned of', (clip) => {
  const defs = '<style>.clipped{clip-path:url(#c)}</style><clipPath id="c"><rect width="90" height="90"/></clipPath>';
  expect(codes(read(`${defs}<g ${clip}>${PLATE}</g>`))).toEqual(['clipped']);
  expect(codes(read(`${defs}${PLATE}<text ${clip}>A</text>`))).toEqual([]);
});

test('named groups within a layer have roles, as blocks do', () => {
  const drawing = read(
    `<g id="Layer_1"><g id="g12">${PLATE}</g><g id="Logo_engraving"><circle cx="150" cy="50" r="5"/></g></g>`,
  );
  expect(drawing.parts).toMatchObject([{ holes: { length: 1 }, marks: { length: 1 } }]);
  expect(drawing.groups.filter(({ by }) => by === 'block')).toMatchObject([{ name: 'Logo_engraving', role: 'mark' }]);
});

test.each(['<text>R & D</text>', '<text><tspan>a&nbsp;b</text>', '<desc>1 < 2</desc>', '<text transform="spin(3)"/>'])(
  'damage in %s does not refuse the file',
  (words) => {
    expect(facts(read(`<title/>${words}${PLATE}<title>A</title>`))).toEqual(PLATE_FACTS);
  },
);

test.each([
  ['<text>A<rect width="9" height="9"/><text>B</text>', /damaged or incomplete/],
  ['<path stroke="red" d="M0 0H90V90H0V5"/>', /open.*gap of 5 mm/],
  ['<path d="M0 0L5"/>', /path that starts "M0 0L5" is damaged/],
  ['<g><rect/>', /damaged or incomplete \(line 1/],
  ['<rect width="3em" height="1"/>', /length "3em"/],
  ['<rect transform="spin(3)"/>', /transform "spin\(3\)"/],
  ['<g id="a"><use href="#a"/></g>', /contains itself/],
  ['<use href="other.svg#a"/>', /not in the file/],
  ['<text>A</text>', /no closed outline.*convert it to paths/],
  [
    `<defs><g id="g0">${PLATE}</g>${Array.from({ length: 30 }, (_, i) => `<g id="g${i + 1}">${`<use href="#g${i}"/>`.repeat(4)}</g>`).join('')}</defs><use href="#g30"/>`,
    /limit of 500000/,
  ],
])('a bad file is refused with its cause (%#)', (body, message) => {
  expect(faultText(read(body))).toMatch(message);
});
