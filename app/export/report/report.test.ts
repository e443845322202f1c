import { describe, expect, it } from 'vitest';
import { operationsFor } from '../../line/run-operations';
import { awkwardlyNamed, circle, exported, planned, rectangle, UPRIGHT } from '../testing/plans';

const fact = (html, name) => new RegExp(`<dt>${name}</dt><dd>(.*?)</dd>`).exec(html)?.[1];
const tags = (text) => new Set(text.match(/(?<=<)[a-z]\w*/gi));

describe('the report', () => {
  const lanes = [[{ id: 'plate', outline: rectangle(196, 86) }, UPRIGHT]];
  const coil = { thickness: 2, price: 2, density: 8000, material: 'DC01' };
  const example = planned({
    lanes,
    columns: 5,
    cycles: 10,
    last: 5,
    coil,
    spacing: { lead: 0.1 },
    line: { stacker: { pickTime: 30 } },
  });

  it('gives the figures of the plan', () => {
    const html = exported(example).get('report.html');
    const { timing } = operationsFor(example.job, example.plan.runs[0]);
    const expected = {
      Utilization: '84.28 %',
      Length: '10 m',
      Mass: '16 kg',
      Scrap: '2.52 kg',
      Cost: '32.00',
      Pitch: '200 mm',
      Feed: '1,000 mm',
      Cycles: '10',
      'Pierces a cycle': '5',
      'Cutting length a cycle': `${(timing.cutLength / 1000).toFixed(2)} m`,
      'Picks in the run': '50',
      'Cycle time': '151.5 s',
      'Parts an hour': String(Math.round(timing.partsPerHour)),
      'Limited by': 'Stacker',
    };
    expect(Object.fromEntries(Object.keys(expected).map((name) => [name, fact(html, name)]))).toEqual(expected);
    expect(html).toContain('<td>0.64</td>');
  });

  it('speaks Chinese and inches on request', () => {
    expect(fact(exported(example, { language: 'zh', units: 'inch' }).get('report.html'), '步距')).toBe('7.874 in');
  });

  describe('with run warnings', () => {
    const part = { id: '垫板', outline: rectangle(120, 60), holes: [circle(25.4, 25.4, 0.08)] };
    const lanes = [
      [part, UPRIGHT],
      [{ ...part, id: '小件', drop: true }, UPRIGHT],
    ];
    const warned = planned({
      lanes,
      coil: { id: '卷一' },
      line: { post: 'plain', kerf: 0.254, stacker: { payload: 5 } },
    });
    const textOf = (options) =>
      exported(warned, options)
        .get('report.html')!
        .replace(/<style>[^]*<\/style>/, '')
        .replace(/<[^>]*>/g, '\n');

    it('has no English in Chinese, not even the names of the default line and the post', () => {
      const text = textOf({ language: 'zh', units: 'inch' });
      expect(text).toMatch(/警告[^]*割缝/);
      expect(new Set(text.match(/[A-Za-z]{3,}/g))).toEqual(new Set(['Coilnest', 'min', 'run']));
    });

    it.each(['en', 'zh'])("gives them in the report's units, and names no flag: %s", (language) => {
      expect(textOf({ language })).toMatch(/垫板.*0\.254 mm/);
      expect(textOf({ language, units: 'inch' })).toMatch(/垫板.*0\.01 in/);
      expect(textOf({ language })).not.toMatch(/--[a-z]/);
    });
  });

  it('refers to nothing outside itself', () => {
    const html = exported(planned()).get('report.html')!;
    expect(html.match(/(href|src)="[^#]|url\(|@import|<script/g)).toBeNull();
    for (const [, id] of html.matchAll(/href="#(.*?)"/g)) expect(html.split(`id="${id}"`).length).toBe(2);
    expect(html).not.toMatch(/NaN|undefined|Infinity/);
  });

  it('keeps names as text, as the picture does', () => {
    const [awkward, usual] = [exported(awkwardlyNamed()), exported(planned())];
    for (const name of ['report.html', 'run-1.svg']) {
      expect([...tags(awkward.get(name))].filter((tag) => !tags(usual.get(name)).has(tag))).toEqual([]);
      expect(awkward.get(name)).toContain('&#60;script&#62;');
    }
  });

  it('cuts a very long pick table short, and draws each shape once', () => {
    const small = [{ id: 'chip', outline: rectangle(20, 20) }, UPRIGHT];
    const files = exported(planned({ lanes: Array(10).fill(small), columns: 50 }));
    expect(files.get('report.html')).toContain('68 more rows are in run-1-stacker.csv');
    expect(files.get('run-1.svg')!.match(/L20 20/g)).toHaveLength(1);
  });
});
