import { InvalidArgumentError, Option, type Command } from 'commander';
import { z } from 'zod';
import {
  drawingUnitSchema,
  importOverridesSchema,
  roleRuleSchema,
  type ImportOptions,
  type Role,
  type RoleRule,
} from '../../app/import/options';
import type { Drawing } from '../../app/import/types';
import { netArea, ringBox } from '../../app/geometry/measure';
import { english } from '../../app/messages/word';
import { InputError } from '../../app/model/errors';
import { parseWith } from '../../app/model/parse-with';
import { counted, figure, quoted } from '../../app/model/wording';
import { readJsonFile } from '../files/read-bytes';
import { readDrawingFile } from '../files/read-parts';

export type ImportFlags = Omit<ImportOptions, 'roles'> & Partial<Record<Role, string[]>> & { preset?: string };

const ROLES = roleRuleSchema.shape.role.options;
const KINDS = new Map(
  Object.entries({ layer: 'layer', colour: 'colour', color: 'colour', linetype: 'lineType' } as const),
);

function millimetres(field: 'tolerance' | 'curveTolerance' | 'refit', range: string): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (importOverridesSchema.shape[field].safeParse(value).success) return value;
    throw new InvalidArgumentError(`Give millimetres from ${range}.`);
  };
}

/** The flags that say how drawings are read. */
export function addImportOptions(command: Command): Command {
  const collect = (name: string, names: string[] = []): string[] => [...names, name];
  return command
    .addOption(
      new Option('--units <unit>', "the drawing's units, whatever it declares").choices(drawingUnitSchema.options),
    )
    .option('--tolerance <mm>', 'close gaps up to this width (default: 0.05)', millimetres('tolerance', '0 to 5'))
    .option(
      '--curve-tolerance <mm>',
      'follow splines and ellipses this closely (default: 0.01)',
      millimetres('curveTolerance', '0.001 to 1'),
    )
    .option('--refit <mm>', 'refit dense polylines as arcs within this distance', millimetres('refit', '0.001 to 1'))
    .addOption(
      new Option('--frame <answer>', 'ignore a rectangle around everything, or keep it as a part').choices([
        'ignore',
        'keep',
      ]),
    )
    .option('--cut <name>', 'cut this layer, colour:NAME or linetype:NAME; may be repeated', collect)
    .option('--mark <name>', 'keep it as marks', collect)
    .option('--ignore <name>', 'leave it out; * is every layer not named', collect)
    .option('--preset <file>', 'a JSON file of import options and roles');
}

function ruleOf(role: Role, text: string): RoleRule {
  const [prefix, ...rest] = text.split(':');
  const by = rest.length > 0 ? KINDS.get(prefix.toLowerCase()) : undefined;
  return by ? { by, name: rest.join(':'), role } : { by: 'layer', name: text, role };
}

/** Flags go before the preset. */
export async function importOptionsOf(flags: ImportFlags): Promise<ImportOptions> {
  const saved = flags.preset === undefined ? {} : await readJsonFile(flags.preset);
  const preset = parseWith(
    z.strictObject(importOverridesSchema.shape),
    Array.isArray(saved) ? { roles: saved } : saved,
    flags.preset,
  );
  const rules = ROLES.flatMap((role) => (flags[role] ?? []).map((text) => ruleOf(role, text)));
  return { ...preset, ...importOverridesSchema.parse(flags), roles: [...(preset.roles ?? []), ...rules] };
}

function summaryOf({ name, parts, units, groups, repairs, warnings, frame, fault }: Drawing): object {
  const drawn = parts.flatMap((part, i) =>
    [part, ...part.copies].map((shape) => {
      const { minX, minY, maxX, maxY } = ringBox(shape.outline);
      const size = { width: maxX - minX, height: maxY - minY, x: minX, y: minY };
      return { index: i + 1, area: netArea(shape), holes: shape.holes.length, marks: part.marks.length, ...size };
    }),
  );
  return {
    file: name,
    parts: drawn,
    warnings: warnings.map(({ message }) => english(message)),
    units,
    groups,
    repairs,
    frame,
    fault: fault && { ...fault, message: english(fault.message) },
  };
}

function describe({ name, parts, units, groups }: Drawing): string {
  const rows = parts.map(({ box, area, holes, marks, count }, i) => {
    const size = `${figure(box.maxX - box.minX)} × ${figure(box.maxY - box.minY)} mm`;
    const facts = [size, `${area.toFixed(1)} mm²`, counted(holes.length, 'hole'), counted(marks.length, 'mark')];
    return `  Part ${i + 1}: ${facts.join(', ')}${count > 1 ? `, drawn ${count} times` : ''}`;
  });
  const roles = groups.map(
    ({ by, name: own, role, count }) =>
      `  ${role.padEnd(6)}  ${by.toLowerCase().padEnd(8)}  ${quoted(own)}, ${counted(count, 'line')}`,
  );
  const declared = units.declared === units.used ? 'as declared' : `${units.declared ?? 'none'} declared`;
  return [`${name}: read in ${units.used} (${declared})`, ...rows, ...roles].join('\n');
}

async function inspect(paths: string[], flags: ImportFlags & { json?: boolean }): Promise<void> {
  const options = await importOptionsOf(flags);
  const faults: string[] = [];
  for (const path of paths) {
    try {
      const drawing = await readDrawingFile(path, options);
      if (drawing.fault) faults.push(english(drawing.fault.message));
      if (flags.json) console.log(JSON.stringify(summaryOf(drawing)));
      else {
        if (drawing.groups.length > 0) console.log(describe(drawing));
        for (const { message } of drawing.warnings) console.error(`Warning: ${path}: ${english(message)}`);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
    }
  }
  if (faults.length > 0) throw new InputError(faults.join('\n'));
}

export function addInspectCommand(program: Command): void {
  const command = program
    .command('inspect')
    .description('show what is read from drawings: parts, units, layers and repairs')
    .argument('<drawing...>', 'DXF or SVG files')
    .option('--json', 'print one line of JSON for each drawing');
  addImportOptions(command).action(inspect);
}
