// The standards' names for sheet metals, as patterns for text in capitals. Densities are nominal, in kg/m³.

export const FAMILY_DENSITIES = {
  'carbon steel': 7850,
  'coated steel': 7850,
  'stainless steel': 7900,
  aluminium: 2700,
  copper: 8940,
  brass: 8500,
  bronze: 8800,
  'copper-nickel': 8800,
  titanium: 4510,
  zinc: 7150,
  magnesium: 1780,
  nickel: 8890,
};

export type GradeFamily = keyof typeof FAMILY_DENSITIES;

/** A family, its names, and their density where it is not the family's. */
type Designation = [family: GradeFamily, pattern: RegExp, density?: number];

/** Any of the names, at the start of a word and with its whole number. A space stands for an optional separator. */
function names(...patterns: string[]): RegExp {
  return new RegExp(`(?<![A-Z\\d.])(?:${patterns.join('|').replaceAll(' ', '[ -]?')})(?!(?<=\\d)\\d)`);
}

/** AISI type numbers: first in the name, or after a standard. `SS400` is a carbon steel, and no type is 400. */
const aisi = (types: string): string => `(?:^|(?:AISI|SAE|SU[SH]|STS|SS|TP|TYPE|T|A 240M?) )(?:${types})`;
const aa = (alloys: string): string => `(?:^|(?:AA|AW|ALU?M?|A|B 209M?) )(?:${alloys})`;
const TEMPER = '(?:O|H\\d{2,3})\\b';

/** The first that matches counts. Names with letters come before bare numbers, and special cases before their family. */
export const DESIGNATIONS: Designation[] = [
  [
    'coated steel',
    names('DX 5\\d', 'S \\d{3} GD', 'HX \\d{3}', 'DC 5\\d D', 'S[GE]L?[CH][CDEH]', 'A (?:653|792|463|879)'),
  ],
  [
    'carbon steel',
    names(
      ...['DC 0\\d', 'DD 1\\d', '[SPE] [1-9]\\d[05]', 'H[CD][TX]? \\d{3,4}', 'ST(?:W|E)? \\d{2,3}', 'QSTE \\d{3}'],
      ...['CK? [1-7][05][ESR]?\\b', 'C (?:22|67)[ES]?\\b', '1\\.[0-2578]\\d{3}', 'M \\d{3}-\\d{2}A'],
      ...['(?!1\\dCR)\\d\\d (?:SI2)?(?:MNB?|CRMO|CRV|MNCR|MO)\\d{0,2}A?\\b', '40 CR\\b'],
      ...['Q \\d{3}', '08 (?:AL|F)\\b', '[1-7][05] #', 'B \\d{3} (?:P1|L|LA|H1|CL)', '\\d\\d W{1,2} \\d{3,4}'],
      ...[
        'SP[CH][CDEFG]',
        'SPFH',
        'SPFC',
        'SAPH',
        'SPA H',
        'S[SM] (?:330|400|490|540)',
        'S \\d\\dC',
        'SK \\d\\d?',
        'JS[CH] \\d{3}',
      ],
      ...['A (?:36|366|569|572|606|588|516|1008|1011|1018)', '(?:CRS|HRS|CRCA|HSLA)\\b'],
      ...['HR P &? [OD]\\b', '[CH]R (?:CQ|DQ|CS)\\b', 'AR [2-5]\\d[05]'],
      ...['[CH]R (?:[1-5]|1[45])\\b', '^[CH]RC?$', 'IS (?:513|1079|2062)', '^(?:44|50|300|350) W\\b'],
      '(?:CS|FS|DS) (?:TYPE )?[ABC]\\b',
      '(?:E?DDS|[CD]Q|DQSK|AKDQ)\\b',
      ...['(?:DP|CP|TRIP) \\d{3,4}', '[CH]R \\d{3}(?:LA|BH|IF|Y)', 'COR TEN'],
      ...['(?:SAE|AISI) C?(?:1[0-5]|4[13]|5[12]|61|86)\\d\\d', 'C 10(?:0[68]|1[058]|[4-9]5|[5-9]0)'],
      '^(?:10(?:0[4-9]|[1-4]\\d|[5-7]5|74|9[05])|41[345]0|4340|5160|6150|8620)',
    ),
  ],
  [
    'stainless steel',
    names(
      aisi('31[67]|904'),
      'S 31[67]\\d\\d',
      '1\\.4(?:40[14]|43[2568]|571|539)',
      'V4A',
      '(?:X \\d+ CRNIMO|\\d+CR1[789]NI1\\dMO)[A-Z\\d]*',
    ),
    8000,
  ],
  [
    'stainless steel',
    names(
      aisi('4(?:0[359]|1[06]|20|3[0469]|4[0134])'),
      'S 4\\d{4}',
      '1\\.4(?:[01]\\d\\d|5[12][0-6]|509)',
      'X \\d+ CR(?!NI|MN)[A-Z]*\\d*',
      '\\d+CR1[1-8](?![NM\\d])',
    ),
    7700,
  ],
  [
    'stainless steel',
    names(aisi('2205|2304|2507|2101'), 'S 3(?:1803|2101|2[02-9]\\d\\d)', '1\\.4(?:462|362|410|162)'),
    7800,
  ],
  [
    'stainless steel',
    names(
      aisi('20[12]|30[1-59]|310|321|347|63[01]'),
      'S [23]\\d{4}',
      '1\\.4\\d{3}',
      'V2A',
      'X \\d+ CR[A-Z]*\\d*',
      '\\d+CR[12]\\d(?:NI|MN)\\d*',
      '17 [47] PH',
    ),
  ],
  [
    'titanium',
    names('TI 6 AL 4 V', 'TC 4', '3\\.716[45]', '(?:TI )?GR(?:ADE|\\.)? 5 TI', '(?:^TI|B 265) GR(?:ADE|\\.)? 5'),
    4430,
  ],
  ['titanium', names('^TI\\b', 'CP TI\\b', 'TA [1-4]', '3\\.70[2-6]5', 'B 265')],
  [
    'brass',
    names(
      'CU ZN \\d+',
      'CW [5-7]\\d\\d[LNR]',
      'C 2[2-8]\\d{1,3}',
      '^H (?:59|6[2358]|70|80)',
      'HPB 59',
      'MS (?:58|63)',
      '2\\.0(?:2[4-9]|3\\d)\\d',
    ),
  ],
  ['bronze', names('CU BE \\d*', 'C 17[02]\\d{1,2}', 'QBE \\d'), 8250],
  ['bronze', names('CU SN \\d+', 'CW 45\\dK', 'C 5[12]\\d{1,3}', 'QSN \\d', '2\\.10[1-3]\\d')],
  ['copper-nickel', names('CU NI \\d\\d', 'C 7[0-7]\\d{2,3}', 'BZN \\d\\d')],
  // C1020 is left out: it is a copper in JIS and a steel in SAE.
  [
    'copper',
    names(
      '^(?:[ES]F? )?CU(?: (?:ETP|DHP|OFE?|HCP)|\\d\\d)?$',
      'CU (?:ETP|DHP|OFE?|HCP)',
      'CW 0\\d\\dA',
      'C 1[0-2]\\d00',
      'C (?:110|122|1100|1201|1220)',
      '^T[UP] [12]',
      '^T2(?: [MY]\\d?)?$',
      '2\\.00[4-9]\\d',
    ),
  ],
  ['aluminium', names(aa('2(?:01[47]|024|219|A\\d\\d)'), 'AL CU \\d?', 'LY 12', '3\\.1\\d{3}'), 2780],
  ['aluminium', names(aa('7(?:075|050|475|A\\d\\d)'), '3\\.4365'), 2810],
  ['aluminium', names(aa('3(?:[01]0[2-5]|A21)'), 'AL MN \\d?', '3\\.05\\d\\d'), 2730],
  ['aluminium', names(aa('5(?:08[36]|182|754|A0\\d)'), 'AL MG [345]', '3\\.35(?:35|47)'), 2660],
  ['aluminium', names(aa('5(?:052|251|454)'), 'AL MG 2', '3\\.352[35]'), 2680],
  [
    'aluminium',
    names(
      aa('1(?:100|145|200|235|350)|5005|6(?:01[46]|06[013]|082|111)|80(?:06|11|21|79)'),
      ...['(?:AA|AW|AL) [1-8]\\d{3}', 'A 10[5-8][05]', `^10[5-8][05](?:A\\b| ${TEMPER})`, 'B 209'],
      ...['^AL$', 'AL 99', 'AL (?:MG|SI MG|SI \\d\\d?(?!\\d))[A-Z\\d]*', '3\\.(?:02|[23]\\d)\\d\\d'],
    ),
  ],
  ['magnesium', names('^AZ 31')],
  ['nickel', names('NI 20[01]', '2\\.406[68]')],
];
