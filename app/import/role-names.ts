// What the name of a layer or a block says about its role.
import type { Role } from './options';
import { NAME_WORDS, type NameWord } from './role-words';

export interface NameReading {
  role: Role;
  /** `unknown` is cut for want of any sign; `doubtful` has signs that disagree, or that may mean something else. */
  certainty: 'known' | 'doubtful' | 'unknown';
}

/** Undefined is a word that is not in the list. */
type Word = NameWord | undefined;

/** Letters. A shorter word is not looked for inside another, and a longer one is not taken apart. */
const COMPOUND = { minPart: 3, maxLength: 40 };
const HAN = /\p{sc=Han}/u;
/** Words that say nothing of a role, but make a part's name of a mark's: `Scribe tool`. */
const THING = /tool|block|box|profile|sheet/i;

/** Blocks that CAD programs make for annotation. */
const ANNOTATION_BLOCK = new RegExp(
  [
    // AutoCAD's dimensions, tables and early hatches, and the same after a round trip through another program.
    /^(\*[DTX]\d*|_D(_?\d+)?)$/,
    // AutoCAD's arrowheads.
    /^_(archtick|oblique|none|small|integral|origin2?|open\d*|(dot|closed|box|datum)(small|blank|filled)?)$/,
    // SolidWorks.
    /^SW_?(note|cent(er|re)(mark|line)|table|sfsymbol|gtol|datum|weld|hatch|balloon|cosmetic|\w*(dimension|symbol))/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);

/** A word such as `etchlayer` as the known words that it consists of, the longest first. */
function partsOfCompound(text: string): NameWord[] | undefined {
  if (NAME_WORDS.has(text)) return [NAME_WORDS.get(text)!];
  if (text.length > COMPOUND.maxLength) return undefined;
  for (let length = text.length - COMPOUND.minPart; length >= COMPOUND.minPart; length--) {
    const first = NAME_WORDS.get(text.slice(0, length));
    const rest = first && partsOfCompound(text.slice(length));
    if (rest) return [first, ...rest];
  }
  return undefined;
}

/** Chinese has no spaces, so the longest known word is taken at each place. */
function wordsOfHan(text: string): Word[] {
  const words: Word[] = [];
  for (let rest = text.slice(0, COMPOUND.maxLength); rest;) {
    let length = rest.length;
    while (length > 1 && !NAME_WORDS.has(rest.slice(0, length))) length--;
    words.push(NAME_WORDS.get(rest.slice(0, length)));
    rest = rest.slice(length);
  }
  return words;
}

function wordsOf(name: string): Word[] {
  const texts: string[] =
    name
      // Illustrator writes a space or a sign in an id as `_x20_`, and CorelDRAW as `_x0020_`.
      .replace(/_x[\dA-F]{2,4}_/g, ' ')
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .replace(/(\p{Lu}{2})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
      .toLowerCase()
      .replace(/['’]/g, '')
      .match(/\p{sc=Han}+|[^\P{L}\p{sc=Han}]+/gu) ?? [];
  const words: Word[] = [];
  for (let i = 0; i < texts.length; i++) {
    // Two words may say together what neither does alone: "centre mark".
    const pair = i + 1 < texts.length && NAME_WORDS.get(texts[i] + texts[i + 1]);
    if (pair) i++;
    words.push(
      ...(pair ? [pair] : HAN.test(texts[i]) ? wordsOfHan(texts[i]) : (partsOfCompound(texts[i]) ?? [undefined])),
    );
  }
  return words.filter((word) => word?.kind !== 'filler');
}

function isUncut(word: Word): boolean {
  return word?.role === 'mark' || word?.role === 'ignore';
}

/** Whether a name with a role's word has other words too, so that it may be a part's: `Marking gauge`. */
export function mayNamePart(name: string, by: 'layer' | 'block'): boolean {
  if (by === 'block' && ANNOTATION_BLOCK.test(name)) return false;
  const words = wordsOf(name);
  if (words.some((word) => word?.kind === 'negation')) return false;
  return !words.every(isUncut) || (THING.test(name) && words.every((word) => word?.role === 'mark'));
}

/** A block is often named after the part in it, so its name must say more than a layer's. */
export function readName(name: string, by: 'layer' | 'block'): NameReading {
  if (by === 'block' && ANNOTATION_BLOCK.test(name)) return { role: 'ignore', certainty: 'known' };
  const words = wordsOf(name);
  const has = (kind: NameWord['kind']): boolean => words.some((word) => word?.kind === kind);
  const isCutWord = (word: Word): boolean => word?.kind === 'plain' && word.role === 'cut';
  const doubtfulCut: NameReading = { role: 'cut', certainty: 'doubtful' };
  if (words.some((word, i) => isCutWord(word) && words[i - 1]?.kind === 'negation'))
    return { role: 'ignore', certainty: words.length === 2 ? 'known' : 'doubtful' };
  const uncut = words.filter(isUncut);
  if (uncut.length === 0)
    return { role: 'cut', certainty: words.some((word) => word?.role === 'cut') ? 'known' : 'unknown' };
  if (words.some(isCutWord) || has('negation')) return doubtfulCut;

  const role = uncut.some((word) => word?.role === 'ignore') ? 'ignore' : 'mark';
  const plain = uncut.filter((word) => word?.kind === 'plain').at(-1);
  if (uncut.length === words.length) return plain || by === 'layer' ? { role, certainty: 'known' } : doubtfulCut;
  if (!plain || has('part')) return doubtfulCut;
  // The last word says what a thing is: "logo engraving" is an engraving, and "engraving jig" a jig.
  if (isUncut(words.at(-1))) return { role: plain.role!, certainty: 'known' };
  return by === 'layer' ? { role: plain.role!, certainty: 'doubtful' } : doubtfulCut;
}
