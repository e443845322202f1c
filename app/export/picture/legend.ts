import { shorten, textWidth } from '../../common/text';
import type { Point } from '../../geometry/types';
import type { PreparedRun } from '../prepared-run';
import type { Words } from '../words';
import { MIN_ROOM_FOR_TOOLPATH, type PictureView } from './layout';
import { element, INK, label, partColour } from './svg';

const ROW = 17;
const MAX_PARTS = 24;
/** Pixels that a Latin letter takes, generously. */
const LETTER = 6.2;

type LegendEntry = [swatch: string, text: string];

function box(fill: string, stroke: string, width = 0.6): string {
  return element('rect', { y: -9, width: 14, height: 10, fill, stroke, 'stroke-width': width });
}

function dash(stroke: string, dashes?: number): string {
  return element('path', { d: 'M0 -4h14', stroke, 'stroke-dasharray': dashes });
}

function dot(r: number, fill: string): string {
  return element('circle', { cx: 7, cy: -4, r, fill });
}

function partEntries({ job }: PreparedRun, { own }: PictureView, words: Words): LegendEntry[] {
  const counts = new Map<string, number>();
  for (const { part, mirror } of own) counts.set(`${mirror} ${part}`, (counts.get(`${mirror} ${part}`) ?? 0) + 1);
  const entries = job.parts.flatMap(({ id }, i) =>
    [false, true].flatMap((mirror): LegendEntry[] => {
      const count = counts.get(`${mirror} ${id}`);
      const name = shorten(id, 32) + (mirror ? `, ${words.mirrored}` : '');
      return count ? [[box(partColour(i, mirror), INK.text), `${name} × ${count}`]] : [];
    }),
  );
  if (entries.length <= MAX_PARTS) return entries;
  return [...entries.slice(0, MAX_PARTS), ['', words.moreParts(entries.length - MAX_PARTS)]];
}

/** What the colours mean, in rows of at most `width` pixels. */
export function legend(
  prepared: PreparedRun,
  view: PictureView,
  words: Words,
  [left, top]: Point,
  width: number,
): { markup: string; height: number } {
  const { cuts, picks } = prepared.programme.cycle;
  const roomy = view.room >= MIN_ROOM_FOR_TOOLPATH;
  const signs: [shown: boolean, ...LegendEntry][] = [
    [prepared.run.cycles > 1 && !!prepared.run.unit, box('none', INK.accent, 1.8), words.unit],
    [view.next.length > 0, box(INK.ghost, INK.faint), words.nextCycle],
    [roomy && picks.length > 0, dot(3, INK.cup), words.cup],
    [roomy, dot(1.8, INK.beam), words.pierce],
    [roomy && cuts.length > 1, dash(INK.beam, 1.5), words.rapid],
    [cuts.some(({ kind }) => kind === 'mark'), dash(INK.mark), words.mark],
    [cuts.some(({ kind }) => kind === 'scrap'), dash(INK.scrap), words.scrapCut],
  ];
  const entries = [
    ...partEntries(prepared, view, words),
    ...signs.flatMap(([shown, ...entry]) => (shown ? [entry] : [])),
  ];
  let [x, y] = [0, 0];
  const items = entries.map(([swatch, text]) => {
    const size = 32 + Math.ceil(LETTER * textWidth(text));
    if (x > 0 && x + size > width) [x, y] = [0, y + ROW];
    const item = element('g', { transform: `translate(${left + x} ${top + y})` }, swatch + label([19, 0], text));
    x += size;
    return item;
  });
  return { markup: items.join('\n'), height: y + ROW };
}
