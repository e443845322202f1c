// What metal a grade's name stands for. Patterns see the name in capitals, with full-width forms made plain.
import { DESIGNATIONS, FAMILY_DENSITIES, type GradeFamily } from './grade-designations';

export type { GradeFamily };

export interface Grade {
  family: GradeFamily;
  /** Nominal, in kg/m³. */
  density: number;
}

/** Coatings that are put on steel, unless the rest of the name gives another metal. */
const COATING = new RegExp(
  [
    '[镀覆敷渗](?:[铝锌镁硅]+|[锡铬镍铜钛])|锌铝|铝锌|铝硅[镀涂]层|锌铁合金|马口铁|白铁皮?|彩涂|彩钢',
    'GALV[A-Z]*|ALUMINI[SZ]ED|ALU[ -]?[SZ]IN[CK]|ZINCALUME|ZINTEC|MAGNELIS|TIN ?PLATE\\b',
    '(?:PAINT|ZINC)[ -]?(?:GRIP|LOC?K)|BONDERI[SZ]ED?|(?:SATIN|WIPE)[ -]?COAT|JET[ -]?KOTE|\\bTERNE|HOT[ -]?DIP(?:PED)?',
    '(?:(?:ZINC|ALUMINI?UM|MAGNESIUM|SILICON|COPPER|BRASS|NICKEL|TIN|\\bAL(?:SI)?|\\bZN|\\bSI)[ /-]*)+(?:COATED|PLATED)',
    '(?:ZIN[CK][ /-]ALUMINI?UM|ALUMINI?UM[ /-]ZIN[CK])(?:[ /-]MAGNESIUM)?',
    '[A-Z]*(?:VERZINKT|ALUMINIERT|VERKUPFERT|VERNICKELT)[A-Z]*|WEISSBLECH|SENDZIMIR',
    '\\+ ?(?:Z[AEFMN]?|A[SZ])(?![A-Z])|\\b(?:HDG[AI]?|GI|EGS?|PPG[IL]|G-?(?:[3469]0|115|140|165|185|210|235)U?|A[46]0|AZ-?(?:5[05]|150))\\b',
  ].join('|'),
  'g',
);

/** A metal of which a steel holds only a trace. */
const TRACE_METAL = /(?:ALUMINI?UM|\bAL)[ -]?(?:KILLED|BERUHIGT)|铝镇静|\bTI(?:TAN|TANIUM)?[ -]?STABILI[A-Z]+/g;

/** Coated sheet that is always steel. Tinplate's temper T2 is also the name of a copper. */
const ALWAYS_STEEL = /TIN ?PLATE\b|WEISSBLECH|马口铁|\bPPG[IL]\b/;

/** Layers of two metals, and what is no metal or only named after one. */
const NO_SINGLE_METAL = /CLAD|PLATTIERT|COMPOSITE|VERBUND|复合|[铜铝]包|铝塑|玻璃钢|塑钢|钢化|钨钢|赛钢|铁铬铝|铜色/;

/** The first that matches counts, since an alloy's name may hold that of another metal. */
const WORDS: [GradeFamily, RegExp][] = [
  [
    'stainless steel',
    /STAINLESS|^S[./]?S\.?$|\b(?:SST|CRES)\b|\bINOX|EDELSTAHL|ROSTFREI|NICHTROSTEND|\bNIRO|不锈|不銹|不鏽/,
  ],
  ['copper-nickel', /CUPRO-?NICKEL|COPPER[ -]NICKEL|NICKEL SILVER|NEUSILBER|白铜/],
  ['bronze', /BRONZE|青铜|磷铜|铍铜/],
  ['brass', /BRASS|MESSING|黄铜/],
  ['zinc', /TITAN(?:IUM)?[ -]?ZIN[CK]|钛锌|^(?:ZIN[CK](?:BLECH|BAND)?|纯?锌[板带卷]?)$/],
  ['aluminium', /ALUMINI?UM|\bALUM?\b|\bALU(?:BLECH|BAND)|[铝鋁]/],
  ['copper', /COPPER|KUPFER|[铜銅]/],
  ['titanium', /TITAN|[钛鈦]/],
  ['magnesium', /^MAGNESIUM|镁合金/],
  ['nickel', /^NICKEL(?: 20[01])?$|纯镍|镍[带板]/],
];

/** These say no more than "some steel". */
const STEEL_WORDS = /STEEL|BLACK (?:IRON|PLATE)|STAHL|SCHWARZBLECH|[钢鋼]|铁[板皮]/;
/** Without a metal's name, these are said of steel. */
const MILL_WORDS =
  /(?:COLD|HOT)[ -]?ROLL|PICKLED|\bP ?& ?O\b|(?:KALT|WARM)(?:BAND|GEWALZT)|FEINBLECH|[冷热][轧板卷]|酸洗/;
/** Both a carbon steel and an aluminium. */
const AMBIGUOUS_NUMBER = /(?<![\d.])10(?:[5-8]0|85)(?!\d)/;

const isSteel = (family: GradeFamily): boolean => family.endsWith('steel');
const typical = (family: GradeFamily): Grade => ({ family, density: FAMILY_DENSITIES[family] });

function designated(text: string, allows: (family: GradeFamily) => boolean): Grade | undefined {
  // The number of a grade comes first, or after words. Further on it may be a width.
  const code = text.replace(/[^ -~]+|\b[A-Z]{5,}\b/g, ' ').replace(/^[ ,:(-]+|[ )]+$/g, '');
  const found = DESIGNATIONS.find(([family, pattern]) => allows(family) && (pattern.test(text) || pattern.test(code)));
  return found && { family: found[0], density: found[2] ?? FAMILY_DENSITIES[found[0]] };
}

function baseMetal(text: string): Grade | undefined {
  const named = WORDS.find(([, pattern]) => pattern.test(text))?.[0];
  const steel = STEEL_WORDS.test(text);
  if (named && steel && !isSteel(named)) return undefined;
  if (named) return designated(text, (family) => family === named) ?? typical(named);
  if (steel) return designated(text, isSteel) ?? typical('carbon steel');
  return designated(text, () => true);
}

/**
 * The family and density of a grade, by its EN, DIN, GB, JIS, ASTM or SAE designation or by plain words in English,
 * German or Chinese. Undefined if it is unknown or may be either of two metals, as `1050` may.
 */
export function gradeOf(name: string | undefined): Grade | undefined {
  const text = (name ?? '')
    .normalize('NFKC')
    .toUpperCase()
    .replace(/\p{Pd}|_/gu, '-')
    .replace(TRACE_METAL, ' STEEL ');
  if (NO_SINGLE_METAL.test(text)) return undefined;
  const bare = text.replace(COATING, ALWAYS_STEEL.test(text) ? ' STEEL ' : ' ');
  const coated = bare !== text;
  const base = baseMetal(bare.replace(/\s+/g, ' ').trim());
  if (base) return coated && base.family === 'carbon steel' ? typical('coated steel') : base;
  if (AMBIGUOUS_NUMBER.test(bare) || WORDS.some(([, pattern]) => pattern.test(bare))) return undefined;
  if (coated) return typical('coated steel');
  return MILL_WORDS.test(text) ? typical('carbon steel') : undefined;
}
