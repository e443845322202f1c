// The words that CAD programs and their users put in the names of layers and blocks, in lower case.
import type { Role } from './options';

export type WordKind =
  /** Says the role wherever it stands: `engraving`, `dimension`. */
  | 'plain'
  /** May as well describe a part: `center`, `hatch`. */
  | 'ambiguous'
  /** Names what is cut, but also what a mark belongs to: `hole`, `outline`. */
  | 'contour'
  /** Names a part, or joins two things: `plate`, `with`. */
  | 'part'
  | 'negation'
  | 'filler';

export interface NameWord {
  kind: WordKind;
  role?: Role;
}

/** `bend(s|ing)` stands for `bend`, `bends` and `bending`. */
const WORDS: [NameWord, string][] = [
  [
    { kind: 'plain', role: 'ignore' },
    `defpoints dim(s) dimension(s|ing) anno annotation(s) hatching viewport(s) unconsumed altrep
    titleblock(s) noplot nonplot bemaßung(en) bemassung(en) schraffur(en) hilfslinie(n) maßlinie(n) masslinie(n)
    schriftfeld schriftkopf cotation(s) размеры 标注 尺寸线 剖面线 辅助线 构造线 注释 标题栏 明细表 標註 尺寸線`,
  ],
  [
    { kind: 'ambiguous', role: 'ignore' },
    `note(s) hatch(es) construction tangent(s) extent(s) bounding guides guideline(s) leader(s) balloon(s) konstruktion 尺寸 剖面 填充 辅助 构造`,
  ],
  [
    { kind: 'plain', role: 'mark' },
    `engrave(s) engraving(s) etch etching(s) scribe scribing scoring marking(s) bendline(s) bendinglines foldline(s)
    centerline(s) centreline(s) centermark(s) centremark(s) silkscreen gravur(en|e) gravieren markierung(en) markieren
    beschriftung(en) signieren biegelinie(n) biegekante(n) kantlinie(n) mittellinie(n) mittelpunktmarkierung pliage
    marquage grabado гравировка осевые 折弯线 中心线 中心标记 打标 雕刻 刻字 刻线 蚀刻 划线 折彎線 中心線`,
  ],
  [
    { kind: 'ambiguous', role: 'mark' },
    `bend(s|ing) fold(s|ing) center(s) centre(s) mark(s|er|ers) engraved etched score text(s|e) label(s) feature(s) roll
    biege biegung(en) гиб 折弯 弯曲 中心 标记 文字 文本`,
  ],
  [
    { kind: 'plain', role: 'cut' },
    `cut(s|ting|out|outs) through thru schneiden schnitt ausschnitt(e) zuschnitt découpe corte рез резка 切割 下料 切断`,
  ],
  [
    { kind: 'contour', role: 'cut' },
    `outline(s) contour(s) outer inner interior exterior inside outside perimeter hole(s) slot(s) drill(s) visible
    kontur(en) außen aussen innen umriss bohrung(en) loch löcher sichtbar контур 轮廓 輪廓 外形 粗实线 孔`,
  ],
  [
    { kind: 'part' },
    `plate(s) panel(s) part(s) bracket(s) cover(s) with and platte blech teil(e) mit und 板 零件 支架`,
  ],
  [{ kind: 'negation' }, `no not non dont without nicht kein(e) ohne 不 无 非`],
  [
    { kind: 'filler' },
    `line(s) li layer up down top bottom front back iv sw sheetmetal sheet metal iso ansi din gb arc tool profile(s)
    sketches box laser geometry loop(s) symbol(s) block(s) do ebene linie(n) 线 線 层 層 图层 激光`,
  ],
];

function spelledOut(entry: string): string[] {
  const [stem, endings] = entry.split(/[()]/);
  return [stem, ...(endings?.split('|') ?? []).map((ending) => stem + ending)];
}

export const NAME_WORDS = new Map(
  WORDS.flatMap(([word, list]) =>
    list
      .split(/\s+/)
      .flatMap(spelledOut)
      .map((text) => [text, word] as const),
  ),
);
