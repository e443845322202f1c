import { describe, expect, it } from 'vitest';
import { DISPLAY_UNITS } from '../common/units';
import { CATALOGUE, LANGUAGES } from './catalogue';
import { PLACEHOLDER } from './word';

const { en, 'zh-CN': zh } = CATALOGUE;
const FORMATS = ['quoted', 'number', 'count', 'point', 'size', 'list', 'few', 'or', 'sentences', 'lines', 'paragraphs'];

/** The values that a text shows. Chinese has no plurals, so a value that only picks one does not count. */
function shownIn(text) {
  const shown = [...text.matchAll(PLACEHOLDER)].filter(([, , , singular]) => singular === undefined);
  return new Set(shown.map(([whole]) => whole));
}

/** Two ordinary words in a row, outside what is typed as it stands: flags, fields, commands and quoted values. */
function hasEnglish(text) {
  const prose = text.replace(PLACEHOLDER, '').replace(/"[^"]*"|--?[a-z][\w-]*( [\w,.]+)?|coilnest .*/g, '');
  return /\b[A-Za-z][a-z]+ [a-z]{2,}\b/.test(prose);
}

describe('the catalogue', () => {
  it('has every text in Chinese, with the same values in the same formats', () => {
    const values = (texts) => Object.fromEntries([...texts].map(([code, text]) => [code, shownIn(text)]));
    expect(values(zh)).toEqual(values(en));
  });

  it('has no English left in a Chinese text', () => {
    expect([...zh].filter(([, text]) => hasEnglish(text))).toEqual([]);
  });

  it('has no English word copied in place of its translation', () => {
    const copied = [...zh].filter(([code, text]) => text === en.get(code));
    expect(copied.filter(([, text]) => /\b[A-Za-z][a-z]{3,}\b/.test(text.replace(PLACEHOLDER, '')))).toEqual([]);
  });

  it('has a default beside each text for the window or the command line', () => {
    const variants = [...en.keys()].filter((code) => code.includes('@'));
    expect(
      variants.filter((code) => !en.has(code.replace(/@(cli|window)$/, '')) || !/@(cli|window)$/.test(code)),
    ).toEqual([]);
  });

  it('names no flag in a text that the window may show', () => {
    const shown = [...en].filter(
      ([code]) => !code.startsWith('cli.') && !code.endsWith('@cli') && !en.has(`${code}@window`),
    );
    expect(shown.filter(([, text]) => /(^|\s)--[a-z]/.test(text))).toEqual([]);
  });

  it.each(LANGUAGES)('uses only known formats in %s', (language) => {
    const used = [...CATALOGUE[language].values()].flatMap((text) => [...text.matchAll(PLACEHOLDER)]);
    const known = [undefined, ...FORMATS, ...Object.keys(DISPLAY_UNITS)];
    expect(used.map(([, , format]) => format).filter((format) => !known.includes(format))).toEqual([]);
  });
});
