import { decimalText } from '../../common/decimals';
import { shorten } from '../../common/text';
import type { UnitSystem } from '../../common/units';
import { ringBox } from '../../geometry/measure';
import type { Job } from '../../model/job';
import type { Part } from '../../model/part';
import { pitchOf } from '../../model/plan';
import type { PlanFigures, StripFigures } from '../../plan/figures';
import { costText, durationText, figureText, measureText, percentText } from '../measures';
import type { Post } from '../nc/post';
import { element, INK, partColour, shapeData } from '../picture/svg';
import type { PreparedRun } from '../prepared-run';
import type { Voice } from '../words';
import { facts, table, tag, type Html } from './html';

function thumbnail(part: Part, index: number): Html {
  const { minX, minY, maxX, maxY } = ringBox(part.outline);
  const stroke = Math.max((maxX - minX) / 26, (maxY - minY) / 16) / 2.5;
  const box = [minX - stroke, -maxY - stroke, maxX - minX + 2 * stroke, maxY - minY + 2 * stroke];
  const ink = { fill: partColour(index, false), 'fill-rule': 'evenodd', stroke: INK.text, 'stroke-width': stroke };
  const path = element('path', { d: shapeData(part), transform: 'scale(1 -1)', ...ink });
  return {
    html: element('svg', { class: 'thumb', viewBox: box.map((value) => decimalText(value, 3)).join(' ') }, path),
  };
}

/** By mass, or by area where the thickness is not known. */
export function scrapText({ area, utilization, scrapMass }: StripFigures, units: UnitSystem): string {
  return scrapMass === undefined
    ? measureText(area * (1 - utilization), 'area', units)
    : measureText(scrapMass, 'mass', units);
}

function orderTable(job: Job, { parts }: PlanFigures, { words, units }: Voice): Html {
  return table(
    parts.map((part, index) => ({ ...part, index })),
    [
      { title: '', cell: ({ index }) => thumbnail(job.parts[index], index), words: true },
      { title: words.part, cell: ({ id }) => id, words: true },
      { title: words.ordered, cell: ({ quantity }) => figureText(quantity) },
      { title: words.made, cell: ({ made }) => figureText(made) },
      { title: words.surplus, cell: ({ made, quantity }) => figureText(made - quantity) },
      { title: words.netArea, cell: ({ netArea }) => measureText(netArea, 'partArea', units) },
      { title: words.coilEach, cell: ({ each }) => measureText(each.area, 'partArea', units) },
      { title: words.massEach, cell: ({ each }) => measureText(each.mass, 'mass', units) },
      { title: words.costEach, cell: ({ each }) => costText(each.cost) },
    ],
  );
}

function runsTable(runs: PreparedRun[], figures: PlanFigures, { words, units }: Voice): Html {
  return table(
    runs.map((prepared, i) => ({ ...prepared, strip: figures.runs[i] })),
    [
      { title: words.run, cell: ({ number }) => String(number), words: true },
      { title: words.coil, cell: ({ coil }) => shorten(coil.id, 40), words: true },
      { title: words.width, cell: ({ coil }) => measureText(coil.width, 'length', units) },
      { title: words.pitch, cell: ({ run }) => measureText(pitchOf(run), 'length', units) },
      { title: words.feed, cell: ({ run }) => measureText(run.feed, 'length', units) },
      { title: words.cycles, cell: ({ run }) => figureText(run.cycles) },
      { title: words.length, cell: ({ run }) => measureText(run.length, 'long', units) },
      { title: words.mass, cell: ({ strip }) => measureText(strip.mass, 'mass', units) },
      { title: words.utilization, cell: ({ strip }) => percentText(strip.utilization) },
      { title: words.lineTime, cell: ({ programme }) => durationText(programme.timing.runTime) },
      { title: words.limitedBy, cell: ({ programme }) => words[programme.timing.bottleneck] },
    ],
  );
}

/** The first page: the totals, the order, the runs and the settings. */
export function summarySection(job: Job, runs: PreparedRun[], figures: PlanFigures, post: Post, voice: Voice): Html {
  const { words, units } = voice;
  const length = (value: number): string => measureText(value, 'length', units);
  return tag(
    'section',
    '',
    tag(
      'header',
      '',
      tag('h1', '', shorten(job.name || words.report, 100)),
      tag('span', '', job.name ? `Coilnest · ${words.report}` : 'Coilnest'),
    ),
    facts('headline', [
      [words.utilization, percentText(figures.utilization)],
      [words.length, measureText(figures.length, 'long', units)],
      [words.mass, measureText(figures.mass, 'mass', units)],
      [words.scrap, scrapText(figures, units)],
      [words.cost, costText(figures.cost)],
      [words.lineTime, durationText(runs.reduce((sum, { programme }) => sum + programme.timing.runTime, 0))],
    ]),
    tag('h3', '', words.order),
    orderTable(job, figures, voice),
    tag('h3', '', words.runs),
    runsTable(runs, figures, voice),
    tag('h3', '', words.line),
    facts('settings', [
      [words.line, shorten(job.line.name, 60)],
      [words.window, length(job.line.window)],
      [words.gap, length(job.spacing.gap)],
      [words.edge, length(job.spacing.edge)],
      [words.lead, length(job.spacing.lead)],
      [words.cup, length(job.line.cup)],
      [words.post, post.name],
    ]),
    tag('p', 'note', words.costNote, figures.cost === undefined ? ` ${words.unknownNote}` : ''),
  );
}
