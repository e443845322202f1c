import type { Command } from 'commander';
import { netArea, ringBox } from '../../app/geometry/measure';
import { drawingUnitName } from '../../app/import/names';
import type { TableKind } from '../../app/import/tables/mapping';
import type { Drawing } from '../../app/import/types';
import { msg, type Message } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import { readDrawingFile } from '../files/read-parts';
import { addLanguageFlag } from './help';
import { addImportFlags, importOptionsOf, type ImportFlags } from './import-flags';
import { inspectTableFile, type InspectTableFlags } from './inspect-table';
import { say, sayInJson, t } from './language';
import { addTableFlags, checkTableFlags, TABLE_FILE } from './table-flags';
import { padding, print, warn } from './terminal';
import { choiceFlag } from './values';

/** Columns for a group's role, and for what it is grouped by. */
const ROLE_WIDTH = 6;
const GROUPING_WIDTH = 8;

function drawingJson({ name, parts, units, groups, repairs, warnings, frame, fault }: Drawing): object {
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
    warnings: warnings.map(({ message }) => sayInJson(message)),
    units,
    groups,
    repairs,
    frame,
    fault: fault && { ...fault, message: sayInJson(fault.message) },
  };
}

function unitsText({ name: file, units }: Drawing): string {
  const used = drawingUnitName(units.used);
  if (units.declared === units.used) return t('cli.results.drawing.asDeclared', { file, used });
  if (units.declared === undefined) return t('cli.results.drawing.undeclared', { file, used });
  return t('cli.results.drawing.overridden', { file, used, declared: drawingUnitName(units.declared) });
}

function partText({ box, area, holes, marks, count }: Drawing['parts'][number], i: number): string {
  const part = msg('cli.results.drawing.part', {
    index: i + 1,
    size: [box.maxX - box.minX, box.maxY - box.minY],
    area: area.toFixed(1),
    holes: holes.length,
    marks: marks.length,
  });
  return count > 1 ? t('cli.results.drawing.repeated', { part, n: count }) : say(part);
}

/** The name is not translated, since it is what `--cut`, `--mark` and `--ignore` take. */
function groupText({ by, name, role, count }: Drawing['groups'][number]): string {
  const [roleName, grouping] = [t(`cli.results.drawing.roles.${role}`), t(`cli.results.drawing.by.${by}`)];
  return [
    roleName + padding(roleName, ROLE_WIDTH),
    grouping + padding(grouping, GROUPING_WIDTH),
    t('cli.results.drawing.group', { name, n: count }),
  ].join('  ');
}

function drawingText(drawing: Drawing): string {
  return [unitsText(drawing), ...drawing.parts.map(partText), ...drawing.groups.map(groupText)].join('\n  ');
}

async function inspectCommand(
  paths: string[],
  flags: ImportFlags & InspectTableFlags & { as?: TableKind },
): Promise<void> {
  const table = flags.as ? undefined : paths.find((path) => TABLE_FILE.test(path));
  if (table !== undefined) throw new InputError(msg('cli.tables.needsKind', { path: table }));
  checkTableFlags(flags, flags.as ? [flags.as] : []);
  const options = await importOptionsOf(flags);
  const faults: Message[] = [];
  for (const path of paths) {
    try {
      if (flags.as) {
        await inspectTableFile(path, flags.as, flags);
        continue;
      }
      const drawing = await readDrawingFile(path, options);
      if (drawing.fault) faults.push(drawing.fault.message);
      if (flags.json) process.stdout.write(`${JSON.stringify(drawingJson(drawing))}\n`);
      else {
        if (drawing.groups.length > 0) print(drawingText(drawing));
        for (const { message } of drawing.warnings) warn(msg('file.at', { place: path, problem: message }));
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.reason);
    }
  }
  if (faults.length > 0) throw new InputError(msg('file.all', { problems: faults }));
}

export function addInspectCommand(root: Command): void {
  const command = root
    .command('inspect')
    .description(t('cli.help.inspect.command'))
    .argument('<files...>', t('cli.help.inspect.drawing'))
    .addOption(choiceFlag('--as <kind>', t('cli.tables.help.as'), ['order', 'stock']))
    .option('--json', t('cli.help.inspect.json'));
  addLanguageFlag(command);
  addImportFlags(command.optionsGroup(t('cli.help.headings.drawings')));
  addTableFlags(command).option('--save-mapping <file>', t('cli.tables.help.saveMapping')).action(inspectCommand);
}
