// The readers' own tests put every message that they meet through `checkChinese`. These pin down the wording.
import { describe, expect, test } from 'vitest';
import { msg, verbatim } from '../messages/message';
import { word } from '../messages/word';
import { parseJob } from '../model/parse';
import { parseWith } from '../model/parse-with';
import { profilesSchema } from '../model/profiles';
import { readCoils } from './coils';
import { readDrawing } from './drawing';
import { orderedShapes } from './job-parts';
import { readJson } from './json';
import { groupName } from './names';
import { readOrder } from './order';
import { circle, corners, line, PLATE, polyline, read } from './testing/dxf';
import { checkChinese, checkingChinese } from './testing/translation';

const chinese = (message, ui = 'window', units = 'mm') => word(message, { language: 'zh-CN', units, ui });

function chineseError(reader) {
  try {
    checkingChinese(reader);
  } catch (error) {
    if (!error.reason) throw error;
    return chinese(error.reason);
  }
  return 'accepted';
}

test.each([
  ['an English sentence', msg('file.at', { place: '零件.dxf', problem: verbatim('It is broken.') })],
  ['an unfilled placeholder', { code: 'file.missing' }],
  ['an unknown code', msg('file.at', { place: '零件.dxf', problem: { code: 'drawing.gone' } })],
])('the check itself finds %s', (_, message) => {
  expect(() => checkChinese(message)).toThrow('Not translated');
});

describe('a drawing', () => {
  const gapped = PLATE.with(0, line([0.254, 0], [200, 0]));

  test('has a remedy that names a flag on the command line and a control in the window', () => {
    const { message } = read(gapped).fault;
    expect(chinese(message, 'cli')).toMatch(/0.254 mm 的缺口.*--tolerance.*--mark 或 --ignore/);
    expect(chinese(message)).toContain(`“${chinese(msg('import.tolerance'))}”`);
    expect(chinese(message)).toContain(`“${chinese(msg('import.roles'))}”`);
  });

  test("gives lengths in the reader's units, and positions in its own", () => {
    expect(chinese(read(gapped).fault.message, 'window', 'inch')).toMatch(/\(0.254, 0\).* 0.01 in 的缺口/);
    expect(chinese(read(gapped, { units: 'cm' }).fault.message)).toMatch(/\(0.254, 0\) \[厘米\].* 2.54 mm 的缺口/);
  });

  test('tells of a repair under the name of its file', () => {
    const { warnings } = orderedShapes(read(gapped, { tolerance: 0.3 }), { id: 'a', quantity: 1 });
    expect(warnings.map((warning) => chinese(warning))).toEqual([
      'test.dxf：已闭合 1 处缺口，最大的为 0.254 mm，位于 (0, 0)。',
    ]);
  });

  test.each([
    [[polyline(corners(-50, -50, 420, 297)), ...PLATE], {}, '还是零件'],
    [PLATE, { index: 2 }, '只有 1 种零件'],
    [[circle(0, 0, 0.2)], {}, '外轮廓 (零件 1) 的尺寸'],
  ])('that cannot fill an order says why (%#)', (entities, order, text) => {
    expect(chineseError(() => orderedShapes(read(entities), { id: 'a', quantity: 1, ...order }))).toContain(text);
  });

  test('has the names that Coilnest gave translated, and keeps its own', () => {
    const svg = `<svg><rect width="90" height="90"/><g id="red"><path d="M9 9h9" stroke="red" stroke-dasharray="2"/>
      <path d="M9 19h9" stroke="#123456" display="none"/></g></svg>`;
    const { groups } = checkingChinese(() => readDrawing(Buffer.from(svg), 'a.svg'));
    expect(groups.map((group) => chinese(groupName(group))).join(' ')).toBe(
      '0 red red（隐藏） 黑色 红色 #123456 实线 虚线',
    );
  });
});

test.each([
  [() => readOrder('a\t5\nb\t2.5', 'a.csv'), 'a.csv 第 2 行：第 2 列的 "2.5" 不是有效的数量。请填写大于 0 的整数。'],
  [() => readCoils('规格\n900×1250', 'a.csv'), '"规格" 列的 "900" 超出了合理范围。请重新填写，例如 1.5 mm。'],
  [() => readJson(Buffer.from('{"a" 1}'), 'a.json'), 'a.json 第 1 行第 6 列：JSON 格式错误：此处应为英文冒号'],
  [() => readJson(Buffer.from('["\u0001"]'), 'a.json'), 'a.json 第 1 行第 3 列：此处文本含有控制字符'],
  [
    () => parseJob({ version: 1, coils: [{ id: 'a', width: -1 }] }),
    '任务：有 2 处错误：\n  "a" 的“宽度”（coils[0].width） 的值无效（-1）。请改为大于 0 的数。',
  ],
  [() => parseWith(profilesSchema, { version: 1, lines: [{}, {}] }, 'p.json'), 'p.json：lines：有两项的 name 相同。'],
])('a table or a job is refused in Chinese (%#)', (reader, text) => {
  expect(chineseError(reader)).toContain(text);
});
