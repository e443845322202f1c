import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { textWidth } from '../../app/common/text';
import { builtInPost } from '../../app/export/posts';
import { circle, PLATE } from '../../app/export/testing/plans';
import { dxf, PLATE as PLATE_LINES } from '../../app/import/testing/dxf';
import { bundle } from '../../build/bundle.mjs';
import { languagesFor } from './language';
import { run } from './testing/run';

describe('languagesFor', () => {
  afterEach(() => vi.restoreAllMocks());

  it.each([
    ['', {}, 'en', 'en'],
    ['', { LANG: 'zh_CN.UTF-8' }, 'zh-CN', 'en'],
    ['', { LANG: 'de_DE.UTF-8' }, 'en', 'en'],
    ['', { LC_MESSAGES: 'en_GB', LANG: 'zh_CN' }, 'en', 'en'],
    ['', { LC_ALL: 'zh_CN', LC_MESSAGES: 'C' }, 'zh-CN', 'en'],
    ['', { LC_ALL: '', LANG: 'zh_CN' }, 'zh-CN', 'en'],
    ['nest job.json --language zh', {}, 'zh-CN', 'zh'],
    ['--language=zh post', {}, 'zh-CN', 'zh'],
    ['post --language en', { LC_ALL: 'zh_CN' }, 'en', 'en'],
    ['post --language fr', { LC_ALL: 'zh_CN' }, 'zh-CN', 'en'],
    ['inspect -- --language zh', {}, 'en', 'en'],
  ])('"%s" under %j gives messages in %s and files in %s', (line, env, messages, files) => {
    expect(languagesFor(line.split(' '), env, 'linux')).toEqual({ messages, files });
  });

  it("takes Intl's locale on Windows only", () => {
    vi.spyOn(Intl.DateTimeFormat.prototype, 'resolvedOptions').mockReturnValue({ locale: 'zh-CN' } as never);
    expect(languagesFor([], {}, 'win32')).toEqual({ messages: 'zh-CN', files: 'en' });
    expect(languagesFor([], {}, 'linux').messages).toBe('en');
  });
});

describe('the command line in Chinese', () => {
  const home = mkdtempSync(join(tmpdir(), 'coilnest-language-'));
  const built = join(home, 'built');
  const coilnest = (line: string, locale = 'zh_CN.UTF-8') => run(built, home, line.split(' '), locale);
  const text = (...path: string[]) => readFileSync(join(home, ...path), 'utf8');
  const QUICK = '--work 2 --threads 1';

  /** Two ordinary words in a row, outside flags and examples. */
  const englishIn = (output: string) =>
    output
      .replace(/coilnest .*|^ +(nest|inspect|slit|export|post|help) |--?[a-z][\w-]*( [\w,.]+)?/gm, '')
      .match(/\b[A-Za-z][a-z]+ [a-z]{2,}\b/g);

  let nested;
  beforeAll(async () => {
    await bundle({ coilnest: 'main/cli/coilnest.ts' }, built);
    // The hole is narrower than the kerf, which gives a run warning.
    const part = { ...PLATE, id: '垫板', holes: [circle(20, 30, 0.08)], quantity: 100 };
    const coils = [
      { id: '宽卷', width: 270 },
      { id: '窄卷', width: 50 },
    ];
    const files = {
      'job.json': JSON.stringify({ version: 1, coils, line: { window: 600 }, parts: [part] }),
      'post.json': JSON.stringify({ ...builtInPost('plain'), extension: 'svg', feed: ['G1 A{fed}'] }),
      'plate.dxf': dxf(PLATE_LINES),
      'open.dxf': dxf(PLATE_LINES.slice(1)),
    };
    for (const [name, content] of Object.entries(files)) writeFileSync(join(home, name), content);
    nested = await coilnest(`nest job.json --out first ${QUICK}`);
  });
  afterAll(() => rmSync(home, { recursive: true }));

  it('sums up a nest, with its refusals and run warnings, in aligned tables', () => {
    expect(nested.status, nested.err).toBe(0);
    expect(nested.err).toMatch(/^警告：批次 1：.*割缝/m);
    expect(nested.out).toMatch(/^窄卷 +50 mm .*垫板/m);
    expect(englishIn(nested.out + nested.err)).toBeNull();
    const [heading, row] = nested.out.split('\n\n')[1].split('\n');
    expect(textWidth(heading.replace(/ +零件$/, ''))).toBe(textWidth(row.replace(/ +\d+ × 垫板$/, '')));
  });

  it('writes the same files under any locale, and a Chinese report only with --language', async () => {
    const english = await coilnest('export first --out english', 'C');
    expect(english.err).toContain('Warning: Run 1');
    await coilnest('export first --out by-locale');
    for (const name of readdirSync(join(home, 'english'))) expect(text('by-locale', name)).toBe(text('english', name));
    const chinese = await coilnest('export first --out chinese --language zh', 'C');
    expect(chinese.err).toContain('警告：批次 1');
    expect(text('chinese', 'report.html')).toContain('<html lang="zh-CN">');
    expect(text('chinese', 'run-1.nc')).toBe(text('english', 'run-1.nc'));
  });

  it('words --json in Chinese only with --language', async () => {
    const fault = async (flags = '') => JSON.parse((await coilnest(`inspect open.dxf --json${flags}`)).out).fault;
    expect(await fault()).toMatchObject({ code: 'open', message: expect.stringContaining('is open') });
    expect(await fault(' --language zh')).toMatchObject({ code: 'open', message: expect.stringContaining('缺口') });
  });

  it.each(['--help', 'nest --help', 'inspect --help', 'slit --help', 'export --help', 'help post'])(
    'gives help that is aligned and fits 80 columns: %s',
    async (line) => {
      const { status, out } = await coilnest(`${line} --language zh`, 'C');
      expect([status, englishIn(out), out.match(/[<[][a-z]{3,}|[A-Za-z]+:$/gm)]).toEqual([0, null, null]);
      const lines = out.split('\n').filter((row) => !row.startsWith('  coilnest'));
      expect(lines.filter((row) => textWidth(row) > 80)).toEqual([]);
      const indents = lines.flatMap((row) => /^ {2}(\S.*? {2,}| +)/.exec(row)?.[0] ?? []);
      expect(new Set(indents.map(textWidth)).size).toBe(1);
    },
  );

  it.each([
    ['post', 0, '西门子'],
    ['inspect plate.dxf', 0, '零件 1：'],
    [`slit job.json --from 140 --to 160 ${QUICK}`, 0, '库存中最优的卷料是 宽卷'],
    ['nset', 2, '没有“nset”这个命令。\n（是否想输入 nest？）'],
    ['nest --out x --mirro', 2, '没有“--mirro”这个选项'],
    ['nest --out x --cux', 2, '之一'],
    ['nest job.json', 2, '缺少必需的选项“--out <文件夹>”'],
    ['nest --out', 2, '缺少值'],
    ['inspect', 2, '缺少必需的参数“文件”'],
    ['post a b', 2, '只接受 1 个参数'],
    ['post --language fr', 2, '可选的值有 en、zh'],
    ['nest --out x --time 1 --work 1', 2, '不能与“--time <秒>”同时使用'],
    ['nest --out x --quantity 5.000', 2, '识别为 5'],
    ['nest plate.dxf --quantity 5 --out x', 2, '--widths'],
    ['nest open.dxf --quantity 5 --widths 800 --out x', 2, '缺口'],
    ['nest job.json --out first', 2, '--force'],
    ['nest job.json --out job.json/x', 2, '无法写入'],
    ['nest job.json --out x --post post.json', 2, '此处不能使用 {fed}'],
    ['nest job.json --out x --widths 60', 3, '垫板'],
    ['export first --out x --kerf 6', 2, '未通过本任务的校验'],
    ['export first --out x --restart 999', 2, '请减小 --restart'],
    ['slit job.json --from 900 --to 800', 2, '800 mm'],
  ])('answers "%s" with status %i and no English', async (line, expected, phrase) => {
    const { status, out, err } = await coilnest(line);
    expect([status, out + err, englishIn(out + err)]).toEqual([expected, expect.stringContaining(phrase), null]);
  });
});
