// Draws the layouts in docs/method.md from the samples. `npm run pictures`
import { writeFileSync } from 'node:fs';
import { ringSegments } from '../app/geometry/segment';
import { svgPathData, type SvgPathFormat } from '../app/geometry/svg-path';
import { placeContour } from '../app/geometry/transform';
import type { Job } from '../app/model/job';
import { pitchOf, type Plan, type Run } from '../app/model/plan';
import { readJobFile } from '../main/files/read-job';
import { nest } from '../main/optimizer/search';

// All in millimetres of coil, which are the pictures' units.
const SHOWN_LENGTH = 2200;
const CAPTION_HEIGHT = 110;
const MARGIN = 30;

const COLOURS = ['#6aa5d9', '#f0a35e', '#8cc48a', '#c39bd3', '#e3cf6d', '#e08a8a', '#74c7c7', '#b5a18c'];

/** The start of a run, with its first pitch drawn solid. */
function strip(job: Job, run: Run, caption: string): { body: string; height: number } {
  const { width } = job.coils.find(({ id }) => id === run.coil) ?? { width: 0 };
  const pattern = run.placements.slice(0, run.placements.length / (run.pitches ?? 1));
  const format: SvgPathFormat = {
    point: ([x, y]) => `${x.toFixed(1)} ${(width - y).toFixed(1)}`,
    radius: (radius) => radius.toFixed(1),
    flipY: true,
  };
  const paths = pattern.map((placement) => {
    const index = job.parts.findIndex(({ id }) => id === placement.part);
    const { outline, holes } = job.parts[index];
    const data = [outline, ...holes].map(
      (ring) => `${svgPathData(ringSegments(placeContour(ring, placement)), format)}z`,
    );
    const colour = job.parts.length > 1 ? index : Number(placement.angle >= 180) + 2 * Number(placement.mirror);
    return `<path fill="${COLOURS[colour]}" d="${data.join('')}"/>`;
  });
  const id = `p${caption.replace(/\W/g, '')}`;
  const repeats = Array.from(
    { length: Math.ceil(SHOWN_LENGTH / pitchOf(run)) },
    (_, k) => `<use href="#${id}" x="${Math.round((k + 1) * pitchOf(run))}" opacity="0.55"/>`,
  );
  const drawing = `<rect width="${SHOWN_LENGTH}" height="${width}" fill="#2b3138"/><g id="${id}" fill-rule="evenodd">${paths.join('')}</g>${repeats.join('')}`;
  return {
    body: `<text y="80">${caption}</text><svg y="${CAPTION_HEIGHT}" width="${SHOWN_LENGTH}" height="${width}">${drawing}</svg>`,
    height: width + CAPTION_HEIGHT,
  };
}

function write(name: string, strips: ReturnType<typeof strip>[]): void {
  const [across, down] = [SHOWN_LENGTH + 2 * MARGIN, Math.max(...strips.map(({ height }) => height)) + MARGIN];
  const cells = strips.map(
    ({ body }, i) => `<g transform="translate(${MARGIN + (i % 2) * across} ${(i >> 1) * down})">${body}</g>`,
  );
  const size = `viewBox="0 0 ${2 * across} ${Math.ceil(strips.length / 2) * down}" width="900"`;
  const page = `<rect width="100%" height="100%" fill="#fff"/>${cells.join('\n')}`;
  writeFileSync(
    `docs/images/${name}.svg`,
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="70">\n${page}\n</svg>\n`,
  );
}

async function main(): Promise<void> {
  const { job: sample } = await readJobFile('resources/samples/job.json');
  const percent = ({ utilization }: Plan): string => `${(100 * utilization).toFixed(1)} %`;

  const parts = sample.parts.filter(({ id }) => id === 'control-arm').map((part) => ({ ...part, quantity: 10_000 }));
  const job = { ...sample, parts, coils: sample.coils.slice(1, 2) };
  const { plan, alternatives } = await nest(job, { work: 300 });
  const classics = ['one-up', 'two-up', 'opposed'].flatMap((kind) =>
    alternatives.filter((other) => other.kind === kind),
  );
  write(
    'method-one-part',
    [...classics, { kind: 'compacted', plan }].map((shown) =>
      strip(job, shown.plan.runs[0], `${shown.kind}, ${percent(shown.plan)}`),
    ),
  );

  const mixed = await nest(sample, { work: 600 });
  const longest = [...mixed.plan.runs].sort((a, b) => b.length - a.length).slice(0, 4);
  write(
    'method-order',
    longest.map((run) =>
      strip(sample, run, `${Math.round(run.length / 1000)} m, pitch ${Math.round(pitchOf(run))} mm`),
    ),
  );
}

void main();
