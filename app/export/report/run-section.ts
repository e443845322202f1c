import { decimalText } from '../../common/decimals';
import { shorten } from '../../common/text';
import { MILLIMETRES_IN } from '../../common/units';
import { lastCycleOf, pitchOf } from '../../model/plan';
import type { StripFigures } from '../../plan/figures';
import { costText, durationText, figureText, measureText, percentText, UNKNOWN } from '../measures';
import { programName, runFileName } from '../names';
import type { Post } from '../nc/post';
import type { PreparedRun } from '../prepared-run';
import type { StackerCycle, StackerTable } from '../stacker';
import type { Voice } from '../words';
import { facts, joined, table, tag, type ReportColumn, type Html } from './html';
import { scrapText } from './summary';

/** Rows in each of the three tables that stand side by side: three such bands fill a page. */
const BAND_ROWS = 12;
const MAX_ROWS = 12 * 3 * BAND_ROWS;

export interface RunPage {
  prepared: PreparedRun;
  picture: string;
  stacker: StackerTable;
}

function figureGroups({ prepared, stacker }: RunPage, strip: StripFigures, post: Post, { words, units }: Voice): Html {
  const { number, run, coil, programme } = prepared;
  const { timing, cutting } = programme;
  const length = (value?: number): string => measureText(value, 'length', units);
  const group = (title: string, pairs: [string, string][]): Html =>
    tag('div', '', tag('h3', '', title), facts('list', pairs));
  const inLast = lastCycleOf(run).length;
  return tag(
    'div',
    'groups',
    group(words.coil, [
      [words.material, shorten(coil.material ?? UNKNOWN, 40)],
      [words.thickness, length(coil.thickness)],
      [words.length, measureText(run.length, 'long', units)],
      [words.mass, measureText(strip.mass, 'mass', units)],
      [words.utilization, percentText(strip.utilization)],
      [words.scrap, scrapText(strip, units)],
      [words.cost, costText(strip.cost)],
    ]),
    group(words.cycles, [
      [words.pitch, length(pitchOf(run))],
      [words.feed, length(run.feed)],
      [words.cycles, figureText(run.cycles)],
      [words.partsInCycle, figureText(run.cycles > 1 ? run.placements.length : inLast)],
      [words.partsInLast, figureText(inLast)],
      [words.picksInCycle, figureText(stacker.cycles[0].pickCount)],
      [words.picksInRun, figureText(stacker.pickCount)],
    ]),
    group(words.cutting, [
      [words.program, programName(post, number)],
      [words.speed, measureText(cutting.speed, 'speed', units)],
      [words.kerf, length(cutting.kerf)],
      [words.cutLength, measureText(timing.cutLength, 'long', units)],
      [words.pierces, figureText(timing.pierces)],
    ]),
    group(words.output, [
      [words.leveller, durationText(timing.feedTime)],
      [words.cutter, durationText(timing.cutTime)],
      [words.stacker, durationText(timing.pickTime)],
      [words.cycleTime, durationText(timing.cycleTime)],
      [words.limitedBy, words[timing.bottleneck]],
      [words.partsAnHour, figureText(timing.partsPerHour)],
      [words.lineTime, durationText(timing.runTime)],
    ]),
  );
}

function palletTable({ pallets, cycles }: StackerTable, { words, units }: Voice): Html {
  const dropped = new Map<string, number>();
  for (const { from, to, dropped: parts } of cycles) {
    for (const { part } of parts) dropped.set(part, (dropped.get(part) ?? 0) + to - from + 1);
  }
  const bin = [...dropped].map(([part, count]) => `${part} × ${figureText(count)}`).join(', ');
  const columns: ReportColumn<StackerTable['pallets'][number]>[] = [
    { title: words.pallet, cell: ({ pallet }) => String(pallet), words: true },
    { title: words.part, cell: ({ part }) => part, words: true },
    { title: words.hand, cell: ({ mirror }) => (mirror ? words.mirrored : words.asDrawn), words: true },
    { title: words.parts, cell: ({ count }) => figureText(count) },
    { title: words.fullStack, cell: ({ capacity }) => figureText(capacity) },
    {
      title: words.stackHeight,
      cell: ({ height }) => measureText(height && height * MILLIMETRES_IN[units], 'length', units),
    },
    { title: words.changes, cell: ({ changes }) => figureText(changes) },
  ];
  const content = [
    ...(pallets.length > 0 ? [table(pallets, columns)] : []),
    ...(bin ? [tag('p', '', `${words.bin}: ${bin}`)] : []),
  ];
  return tag('div', 'keep', tag('h3', '', words.pallets), ...content);
}

function pickTable({ from, to, picks }: StackerCycle, run: number, { words, units }: Voice): Html {
  const rows = picks.flatMap(({ pick, centre, parts }) =>
    parts.map((part, i) => ({ ...part, pick, centre, first: i === 0 })),
  );
  if (rows.length === 0) return joined([]);
  const decimals = units === 'mm' ? 1 : 3;
  const columns: ReportColumn<(typeof rows)[number]>[] = [
    { title: words.pick, cell: ({ pick, first }) => (first ? String(pick) : '') },
    { title: 'X', cell: ({ centre, first }) => (first ? centre[0].toFixed(decimals) : '') },
    { title: 'Y', cell: ({ centre, first }) => (first ? centre[1].toFixed(decimals) : '') },
    { title: words.part, cell: ({ part }) => shorten(part, 16), words: true },
    { title: words.turn, cell: ({ turn }) => `${decimalText(turn, 1)}°` },
    { title: words.pallet, cell: ({ pallet }) => String(pallet) },
  ];
  const bands: Html[] = [];
  for (let i = 0; i < Math.min(rows.length, MAX_ROWS); i += 3 * BAND_ROWS) {
    const band = rows.slice(i, i + 3 * BAND_ROWS);
    const each = Math.max(BAND_ROWS / 2, Math.ceil(band.length / 3));
    const thirds = [0, 1, 2].map((k) => band.slice(k * each, (k + 1) * each)).filter((third) => third.length > 0);
    bands.push(tag('div', 'band', ...thirds.map((third) => table(third, columns))));
  }
  const title = tag('h3', '', [words.runTitle(run), words.picks, words.cycleRange(from, to)].join(' · '));
  const more =
    rows.length > MAX_ROWS ? ` ${words.moreRows(rows.length - MAX_ROWS, runFileName(run, '-stacker.csv'))}` : '';
  return joined([
    tag('div', 'keep', title, bands[0]),
    ...bands.slice(1),
    tag('p', 'note', words.frameNote(units) + more),
  ]);
}

/** A run's pages: its layout and figures, then its pallets and picks. */
export function runSection(page: RunPage, strip: StripFigures, post: Post, voice: Voice): Html {
  const { job, number, run, coil, programme } = page.prepared;
  const { words, units } = voice;
  const title = `${words.runTitle(number)} · ${shorten(coil.id, 40)} · ${measureText(coil.width, 'length', units)}`;
  const trimmed = lastCycleOf(run).length < run.placements.length;
  const cycles = trimmed ? page.stacker.cycles : [{ ...page.stacker.cycles[0], to: run.cycles }];
  const warnings = programme.warnings.map((warning) => tag('li', '', warning));
  return tag(
    'section',
    '',
    tag('header', '', tag('h2', '', title), tag('span', '', shorten(job.name ?? '', 60))),
    tag('figure', '', { html: page.picture }),
    figureGroups(page, strip, post, voice),
    ...(warnings.length > 0 ? [tag('h3', '', words.warnings), tag('ul', '', joined(warnings))] : []),
    palletTable(page.stacker, voice),
    ...cycles.map((cycle) => pickTable(cycle, number, voice)),
  );
}
