import { describe, expect, it } from 'vitest';
import { netArea } from '../../geometry/measure';
import { readDrawing } from '../../import/drawing';
import { DXF_VERSIONS } from '../options';
import { prepareRuns } from '../prepared-run';
import { awkwardlyNamed, exported, planned } from '../testing/plans';
import { runDrawing } from './entities';

function tally({ job, plan }, cycles) {
  const counts = {};
  for (const { layer, kind } of runDrawing(prepareRuns(job, plan)[0], cycles).entities) {
    counts[`${layer} ${kind}`] = (counts[`${layer} ${kind}`] ?? 0) + 1;
  }
  return counts;
}

describe('drawings', () => {
  it('put each thing on its layer', () => {
    expect(tally(planned(), 1)).toEqual({
      'CUT polyline': 15,
      'CUT circle': 6,
      'MARK polyline': 6,
      'PICK circle': 9,
      'LABEL text': 10,
      'COIL polyline': 1,
    });
    expect(tally(planned({ line: { scrapLength: 300, cup: 0 } }), 1)).toMatchObject({
      'SCRAP polyline': expect.any(Number),
      'PICK point': 9,
    });
  });

  it('end a stretch with the trimmed last cycle', () => {
    expect(tally(planned(), 3)['PICK circle']).toBe(27);
    expect(tally(planned(), 99)['PICK circle']).toBe(31);
  });

  it('refuse a stretch that no program would open', () => {
    expect(() => tally(planned({ cycles: 100_000 }), 100_000)).toThrow(/too large.*at most \d+/);
  });

  it.each(DXF_VERSIONS)('import again as the same parts: %s', (dxfVersion) => {
    const example = planned();
    const bytes = new TextEncoder().encode(exported(example, { dxfVersion, dxfCycles: 2 }).get('run-1.dxf'));
    const roles = [
      { by: 'layer', name: 'CUT', role: 'cut' },
      { by: 'layer', name: '*', role: 'ignore' },
    ];
    const { parts, units } = readDrawing(bytes, 'run-1.dxf', { roles });
    expect(units.declared).toBe('mm');
    const ordered = 12 * netArea(example.job.parts[0]) + 6 * netArea(example.job.parts[1]);
    expect(parts.reduce((sum, { area, count }) => sum + area * count, 0)).toBeCloseTo(ordered, 1);
  });

  it.each(DXF_VERSIONS)('keep each name on its line: %s', (dxfVersion) => {
    const text = exported(awkwardlyNamed(), { dxfVersion }).get('run-1.dxf')!;
    const lines = text.trimEnd().split(/\r?\n/);
    expect(lines.filter((line, i) => (i % 2 === 0 && !/^ *\d+$/.test(line)) || line.length > 255)).toEqual([]);
    expect(lines.indexOf('EOF')).toBe(lines.length - 1);
    expect(text).toContain(dxfVersion === 'r12' ? '\\U+652F\\U+67B6' : '支架');
    expect(text).toContain('%%%%%%d ^ J');
  });
});
