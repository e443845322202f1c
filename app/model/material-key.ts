// When two names are one material. Each name has one key, so that matching is transitive.
import { gradeOf, type GradeFamily } from './grades';

interface Repetitions {
  /** Names of the family and of its standards, before the grade. */
  leading: RegExp;
  /** Names of the family, anywhere. The longest go first, so that `310S stainless` keeps its S. */
  names: RegExp[];
}

function repetitions(standards: string, names: string[]): Repetitions {
  return {
    leading: new RegExp(`^(?:(?:${[...names, standards].join('|')})[.,:/]?)+`),
    names: names.map((name) => new RegExp(`\\((?:${name})\\)|[,/]?(?:${name})\\.?`, 'g')),
  };
}

/** What says nothing new of a grade of each family. A finish, a coating or a way of rolling does. */
const REPETITIONS: [GradeFamily, Repetitions][] = [
  [
    'stainless steel',
    repetitions('aisi|sae|type|grade|tp|t(?=\\d)', [
      'stainless(?:steel)?|edelstahl|inox|不锈钢',
      'steel',
      'sst',
      'ss|s[./]s',
    ]),
  ],
  ['aluminium', repetitions('aa|enaw|alloy|type|grade', ['alumini?um(?:alloy)?|铝(?:合金)?', 'alum?', 'al'])],
  ['carbon steel', repetitions('astm|aisi|sae', ['(?:carbon|mild)?steel|stahl|碳?钢'])],
  ['coated steel', repetitions('astm', ['steel|stahl'])],
];

/** A stainless type that has run together with its finish, 2B or 2D. */
const BEFORE_FINISH = /^\d{3,4}(?=2[bd])/;
const MAX_KEPT_KEYS = 10_000;
/** The search compares the same few names very often. */
const keys = new Map<string, string>();

/** A word goes only where the rest still tells that family: `SS400` and `1050 aluminium` stay whole. */
function withoutRepetitions(name: string): string {
  for (const [family, { leading, names }] of REPETITIONS) {
    const rest = names.reduce((text, word) => text.replace(word, ''), name.replace(leading, ''));
    if (rest !== name && /\d/.test(rest) && gradeOf(rest.replace(BEFORE_FINISH, '$& '))?.family === family) return rest;
  }
  return name;
}

/**
 * What two spellings of one material share. Case, spaces, hyphens and full-width forms do not count, nor does a word
 * that repeats the grade's family or standard.
 */
export function materialKey(material: string): string {
  const kept = keys.get(material);
  if (kept !== undefined) return kept;
  const key = withoutRepetitions(
    material
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s\p{Pd}\p{Cf}_]/gu, ''),
  );
  if (keys.size >= MAX_KEPT_KEYS) keys.clear();
  keys.set(material, key);
  return key;
}
