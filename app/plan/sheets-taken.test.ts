import { describe, expect, it } from 'vitest';
import { exported, planned, PLATE, UPRIGHT } from '../export/testing/plans';
import { word } from '../messages/word';
import { partsWithOpenSheet, sheetsTaken } from './sheets-taken';

const STEEL = { material: 'SPCC', thickness: 1.5 };
const ALUMINIUM = { material: '5052', thickness: 2 };

describe('parts that leave their sheet open', () => {
  it('are all named, whichever coil comes first', () => {
    const parts = [{ id: 'a' }, { id: 'b', ...STEEL }, { id: 'c' }, { id: 'd', thickness: 2 }];
    expect(partsWithOpenSheet(parts, [{}, STEEL, ALUMINIUM])).toEqual(['a', 'c']);
    expect(partsWithOpenSheet(parts, [{}, STEEL, STEEL])).toEqual([]);
  });

  const only = planned({ lanes: [[{ ...PLATE, id: '<压条>' }, UPRIGHT]], coil: STEEL });
  const chosen = { ...only, job: { ...only.job, coils: [...only.job.coils, { id: 'B', width: 900, ...ALUMINIUM }] } };

  it('are in the report where there was a choice', () => {
    expect(exported(chosen).get('report.html')).toContain('Part &#60;压条&#62; is cut from SPCC, 1.5 mm.');
    expect(exported(only).get('report.html')).not.toContain('is cut from');
  });

  it('are told in Chinese with no space between two characters', () => {
    const text = word(sheetsTaken(chosen.job, chosen.plan)!, { language: 'zh-CN', units: 'mm' });
    expect(text).toContain('零件（<压条>）采用材料 SPCC、厚度 1.5 mm。');
  });
});
