// Splits a header into words that are known, units, and the rest.
import { entriesOf } from '../../common/lists';
import { amountIn, isUnit, normalUnit } from './number-specs';
import { plain, withoutCurrency } from './numbers';
import { ABBREVIATIONS, MEASURE_WORDS, OTHER_WORDS, STAGE_WORDS, VARIANT_WORDS } from './words';

const WORDS = { ...MEASURE_WORDS, ...STAGE_WORDS, ...VARIANT_WORDS, ...OTHER_WORDS };

/** `per` stands before a unit or a thing: "per kg", "/set". */
export type WordSense = keyof typeof WORDS | 'unknown' | 'per';

export interface TitleWords {
  senses: WordSense[];
  /** In the order written. One in brackets is kept even if it is unknown, to be asked about. */
  units: string[];
}

const SENSE_OF = new Map<string, WordSense>(
  entriesOf(WORDS).flatMap(([sense, words]) => words.split(' ').map((word) => [word, sense] as const)),
);

const LONGEST_WORD = 14;
/** Shorter words occur inside others by chance. */
const SHORTEST_IN_COMPOUND = 3;
const SHORTEST_IN_UNKNOWN = 5;
const BRACKETS = /[([【{]([^)\]】}]*)[)\]】}]?/g;
const PER_SET =
  /(?:\/|\bper |\bpro |\bje ) ?(?:set|satz|assy|assembly|unit|kit|machine|vehicle|baugruppe|台|套|车)(?![a-z])/g;
const WITH_TAX = /\b(?:incl?|including|inkl|with)\.? ?(?:tax|vat|mwst|ust)\b/g;
const WITHOUT_TAX = /\b(?:ex|excl|excluding|exkl|without|before|ohne|zzgl)\.? ?(?:tax|vat|mwst|ust)\b/g;
/** The order of a size's figures, as in "(B x D)". */
const SIZE_LEGEND = /(?<=[([] ?)\p{L}+(?: [x×*] \p{L}+)+|(?<=[([] ?)\p{L}(?:[x×*]\p{L})+(?!\p{L})/gu;
/** A tonne. Elsewhere in a header it is magnesium. */
const MEGAGRAM = /(?<=[([/])Mg\b/g;
const COMPOUND_UNIT =
  /(?:kg|g|lb|t) ?\/ ?(?:[cd]?m|in)\^?3|g\/cc|[万千] ?\/ ?(?:吨|t\b)|1000? ?(?:kg|lbs?)|(?:short|metric|net) tons?\b/g;

/** The pounds that a price is for: `/100#`, `per 1,000 pounds`, `/C lb`. */
const PER_POUNDS = /(?<=\/ ?|\bper )(?:(100|[12],?000|c)[ -]?)?(?:lbs?\b|pounds?\b|#(?! ?\d))/g;
const HUNDREDWEIGHT = /(?<=\/ ?|\bper )(?:hundred|100|c)[ -]?(?:weight|wt)\b/g;
const POUNDS_UNITS: Record<string, string> = { 100: 'cwt', c: 'cwt', 1000: '1000lb', 2000: 'short ton' };

/** Spells the pounds of a price as the units are known. */
function withPoundUnits(text: string): string {
  return text
    .replace(PER_POUNDS, (_, count?: string) => (count ? POUNDS_UNITS[count.replace(',', '')] : 'lb'))
    .replace(HUNDREDWEIGHT, 'cwt');
}

/** In lower case and without accents. */
export function folded(text: string): string {
  return plain(text)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replace(/ß/g, 'ss');
}

export function lettersOf(title: string): string {
  return folded(title)
    .replace(BRACKETS, '')
    .replace(/#/g, 'no')
    .replace(/[^\p{L}\d]/gu, '');
}

/** The longest known word at each place, as Chinese has no spaces. */
function chineseWords(run: string): string[] {
  const words: string[] = [];
  for (let at = 0; at < run.length; at += words[words.length - 1].length) {
    let word = run.slice(at, at + LONGEST_WORD);
    while (word.length > 1 && !SENSE_OF.has(word) && !isUnit(word)) word = word.slice(0, -1);
    words.push(word);
  }
  return words;
}

/** "restgewicht" or "auftragsmenge" as its words, if all of them are known. The last may be a unit. */
function compoundWords(run: string): string[] | undefined {
  if (SENSE_OF.has(run) || (run.length > 1 && isUnit(run))) return [run];
  for (let end = Math.min(run.length - 1, LONGEST_WORD); end >= SHORTEST_IN_COMPOUND; end--) {
    const [word, after] = [run.slice(0, end), run.slice(end)];
    const rest = SENSE_OF.has(word) && (compoundWords(after) ?? (after[0] === 's' && compoundWords(after.slice(1))));
    if (rest) return [word, ...rest];
  }
  return undefined;
}

function wordsOfRun(run: string): string[] {
  if (/\p{sc=Han}/u.test(run)) return chineseWords(run);
  const inside = (): string[] =>
    [...SENSE_OF.keys()].filter(
      (word) => word.length >= SHORTEST_IN_UNKNOWN && (run.startsWith(word) || run.endsWith(word)),
    );
  return compoundWords(run) ?? [run, ...inside()];
}

function scan(text: string, found: TitleWords): void {
  const rest = text
    .replace(WITHOUT_TAX, ' 不含税 ')
    .replace(WITH_TAX, ' 含税 ')
    .replace(PER_SET, ' einzel ')
    .replace(/\bper *$/, ' einzel ')
    .replace(COMPOUND_UNIT, (unit) => (found.units.push(normalUnit(unit)), ' '));
  const words = (rest.match(/\p{sc=Han}+|(?:(?!\p{sc=Han})\p{L})+|\d+|[/"]/gu) ?? []).flatMap(wordsOfRun);
  words.forEach((word, i) => {
    const sense = /^(\/|per|pro|je|每)$/.test(word) ? 'per' : SENSE_OF.get(word);
    // "in" and "to" are units only at the end, and a coil is what the whole table is about.
    const unit = isUnit(word) && (!sense || (/^(in|to)$/.test(word) && i === words.length - 1));
    if (unit) found.units.push(normalUnit(word));
    else found.senses.push(sense ?? 'unknown');
  });
}

export function wordsOf(title: string): TitleWords {
  const found: TitleWords = { senses: [], units: [] };
  const spaced = title.replace(MEGAGRAM, 't').replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2');
  const written = withPoundUnits(folded(spaced).replace(/_/g, ' ')).replace(SIZE_LEGEND, '').trim();
  const text = withoutCurrency(written);
  const name = text.replace(BRACKETS, ' ');
  const short = /^([\p{L}. ]+?)(?:[ /]+(mm|in|m|ft|kg|lbs?))?[ *:]*$/u.exec(name);
  const long = short && ABBREVIATIONS.get(lettersOf(short[1]));
  scan(long ? `${long} ${short[2] ?? ''}` : name, found);
  for (const [, inside] of text.matchAll(BRACKETS)) {
    if (inside.trim() === '') continue;
    const [unit, own]: [string, TitleWords] = [normalUnit(inside), { senses: [], units: [] }];
    scan(inside, own);
    if (isUnit(unit) || (own.senses.includes('unknown') && !own.senses.includes('foreign'))) found.units.push(unit);
    else {
      found.senses.push(...own.senses);
      found.units.push(...own.units);
    }
  }
  // Money for each tonne is a price, whatever it is called, and never a mass.
  if (text !== written && found.units.some((unit) => amountIn(unit.replace(/^[万k]?\//, '')) === 'mass')) {
    found.senses.push('price');
  }
  return found;
}
