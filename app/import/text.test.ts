import fc from 'fast-check';
import { expect, test } from 'vitest';
import { english } from '../messages/word';
import { toGbk } from './testing/tables';
import { decodeText, readText } from './text';

const CHINESE = '卷号,材质,厚度,宽度,重量,备注\nA1,DC04,1.5,1250,8400,生锈\n';
const GERMAN = 'Coil;Güte;Stärke;Breite;Länge\nA1;DC04;1,5;1250;400\n';
const utf8 = (text: string) => Buffer.from(text);

test.each([
  ['UTF-8', CHINESE, utf8],
  ['UTF-8', GERMAN, utf8],
  ['GBK', CHINESE, toGbk],
])('a character that is cut short in %s costs only itself, and its line is named', (encoding, sound, encode) => {
  for (const rest of [',5\n', '\t5\n', '\nA3', '']) {
    const warnings: string[] = [];
    const bytes = Buffer.concat([encode(`${sound}A2,`), encode('锈').subarray(0, -1), encode(rest)]);
    expect(readText(bytes, 'FILE', (warning) => warnings.push(english(warning)))).toBe(`${sound}A2,\uFFFD${rest}`);
    expect(warnings).toEqual([expect.stringMatching(`read as ${encoding}, .* line 3`)]);
  }
});

test('sound GBK and Windows-1252 are not taken for damaged UTF-8', () => {
  const lines = (words: string) => fc.array(fc.constantFrom(...words.split(' ')), { minLength: 2 });
  const chinese = lines('图号 图纸 数量 卷号 材质 厚度 宽度 毛重 单位 支架 底板 连接板 镀锌 冷轧 状态 实际 A1');
  const western = lines('Größe Maß Stück Ø Träger 90° m² Fuß Épaisseur A1');
  fc.assert(
    fc.property(chinese, western, (a, b) => {
      const [gbk, latin] = [`数量,${a.join()}`, b.join()];
      expect(decodeText(toGbk(gbk)).text).toBe(gbk);
      expect(decodeText(Buffer.from(latin, 'latin1')).text).toBe(latin);
    }),
    { seed: 2, numRuns: 500 },
  );
});
