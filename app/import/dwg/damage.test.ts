import { CRC8StreamHandler, DwgCheckSumCalculator } from '@node-projects/acad-ts';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { english } from '../../messages/word';
import { dwg, DWG_VERSIONS, dwgBlock, dwgCircle, dwgInsert, dwgPlate, dwgPolyline, openDwg } from '../testing/dwg';
import { corners, facts, PLATE_FACTS } from '../testing/dxf';
import * as sections from './sections';

const RUNS = { seed: 1, numRuns: 150 };

const entities = () => [...dwgPlate(), dwgInsert(dwgBlock('Slot', [dwgPolyline(corners(100, 20, 40, 10))]))];

const isInDoubt = ({ warnings }) => warnings.some(({ message }) => message.code === 'dwg.checksum');

describe.each(DWG_VERSIONS)('a damaged DWG %s', (version) => {
  const sound = dwg(entities(), version);
  const { parts, groups } = openDwg(sound, { units: 'mm' });
  const place = fc.noBias(fc.integer({ min: 6, max: sound.length - 1 }));

  /** Whether it was refused. If not, it must be the very same drawing, or before 2013 be said to be in doubt. */
  function isRefused(bytes) {
    const drawing = openDwg(bytes, { units: 'mm' });
    if (version < 'AC1027' && isInDoubt(drawing)) return false;
    if (drawing.fault) expect(facts(drawing)).toMatch(/^test.dwg: .*DWG file (is damaged|has a password|is over)/);
    else expect([drawing.parts, drawing.groups]).toEqual([parts, groups]);
    return drawing.fault !== undefined;
  }

  test('is refused or unchanged where bits are flipped', () => {
    const flips = fc.sample(fc.array(fc.tuple(place, fc.nat(7)), { minLength: 1, maxLength: 3 }), RUNS);
    const refused = flips.filter((some) => {
      const bytes = sound.slice();
      for (const [at, bit] of some) bytes[at] ^= 1 << bit;
      return isRefused(bytes);
    });
    expect(refused.length).toBeGreaterThan(10);
  });

  test('is refused or unchanged where a stretch is overwritten', () => {
    const stretches = fc.sample(
      fc.tuple(place, fc.integer({ min: 1, max: 512 }), fc.constantFrom(0, 0x7f, 0xff)),
      RUNS,
    );
    const refused = stretches.filter(([at, length, value]) => isRefused(sound.slice().fill(value, at, at + length)));
    expect(refused.length).toBeGreaterThan(10);
  });

  test('is refused or unchanged where it is cut short', () => {
    const refused = fc.sample(place, RUNS).filter((length) => isRefused(sound.slice(0, length)));
    expect(refused.length).toBeGreaterThan(RUNS.numRuns / 2);
  });
});

describe.each(DWG_VERSIONS)('DWG %s whose checksums are all worked out in another way', (version) => {
  afterEach(() => vi.restoreAllMocks());

  test('is refused only from 2013 on, and read with a warning before', () => {
    const bytes = dwg(dwgPlate(), version);
    vi.spyOn(CRC8StreamHandler, 'getCRCValue').mockReturnValue(-1);
    vi.spyOn(DwgCheckSumCalculator, 'calculate').mockReturnValue(-1);
    const drawing = openDwg(bytes);
    if (version >= 'AC1027') expect(facts(drawing)).toMatch(/is damaged/);
    else expect([facts(drawing), isInDoubt(drawing)]).toEqual([PLATE_FACTS, true]);
  });
});

test("does not heed the checksum of a 2000 file's own header, which some programs get wrong", () => {
  const bytes = dwg(dwgPlate(), 'AC1015');
  const sectionsAt = 0x15;
  bytes[sectionsAt + 4 + 9 * bytes[sectionsAt]] ^= 1;
  expect(openDwg(bytes)).toEqual(openDwg(dwg(dwgPlate(), 'AC1015')));
});

test('refuses a map of pages that runs off the end of the file', () => {
  const bytes = Buffer.from(dwg(dwgPlate(), 'AC1018'));
  const [pageMapType, headerBytes] = [Buffer.from('3b0e6341', 'hex'), 20];
  expect(facts(openDwg(bytes.fill(0, bytes.indexOf(pageMapType) + headerBytes)))).toMatch(/is damaged/);
});

test('names the object in which one bit of a radius has changed', () => {
  const circle = dwgCircle(0, 0, 50);
  const bytes = dwg([circle], 'AC1015');
  const next = sections.readSections(bytes).offsets;
  const end = Math.min(...[...next.values()].filter((offset) => offset > next.get(circle.handle)));
  bytes[end - 12] ^= 1;
  expect(facts(openDwg(bytes))).toContain(`at the object with handle ${circle.handle.toString(16).toUpperCase()}.`);
});

describe('a file that contradicts itself', () => {
  const { readSections } = sections;

  /** The warnings of a sound file, read as if its sections were as `change` leaves them. */
  function warningsWith(bytes, change) {
    const changed = readSections(bytes);
    change(changed);
    vi.spyOn(sections, 'readSections').mockReturnValueOnce(changed);
    return openDwg(bytes).warnings.map(({ message }) => english(message));
  }

  test('warns of an entity that is listed but is not there', () => {
    const plate = dwgPlate();
    const warnings = warningsWith(dwg(plate), ({ offsets }) => offsets.delete(plate[4].handle));
    expect(warnings).toEqual([expect.stringMatching(/lists 1 entity that the file does not hold/)]);
  });

  test('warns of what is lost where a chain of entities breaks off', () => {
    const plate = [...dwgPlate(), dwgCircle(100, 50, 5), dwgCircle(150, 50, 5)];
    const warnings = warningsWith(dwg(plate, 'AC1015'), ({ offsets }) => offsets.delete(plate[5].handle));
    expect(warnings).toEqual([expect.stringMatching(/lists 1 entity/), expect.stringMatching(/Not read: 1 entity/)]);
  });

  test('warns of entities that are there but are not listed', () => {
    const warnings = warningsWith(dwg(dwgPlate()), (file) => (file.modelSpace = file.paperSpace));
    expect(warnings).toEqual([expect.stringMatching(/Not read: 5 entities that the drawing holds but does not list/)]);
  });

  test('names an entity of a type that is not known', () => {
    const lineType = 19;
    const bytes = dwg([dwgPolyline(corners(0, 0, 300, 200)), dwgPlate()[0]]);
    const warnings = warningsWith(bytes, ({ classes }) => classes.set(lineType, 'TCH_OPENING'));
    expect(warnings).toEqual([expect.stringMatching(/Not read: "TCH_OPENING"/)]);
  });
});
