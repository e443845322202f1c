// The flags that say how drawings are read.
import type { Command } from 'commander';
import { z } from 'zod';
import {
  drawingUnitSchema,
  importOptionsSchema,
  importOverridesSchema,
  roleRuleSchema,
  type ImportOptions,
  type Role,
  type RoleRule,
} from '../../app/import/options';
import { msg } from '../../app/messages/message';
import { parseWith } from '../../app/model/parse-with';
import { readJsonFile } from '../files/read-bytes';
import { t } from './language';
import { choiceFlag, numberReader } from './values';

export type ImportFlags = Omit<ImportOptions, 'roles'> & Partial<Record<Role, string[]>> & { preset?: string };

const DEFAULTS = importOptionsSchema.parse({});
const ROLES = roleRuleSchema.shape.role.options;
const GROUP_PREFIXES = new Map(
  Object.entries({ layer: 'layer', colour: 'colour', color: 'colour', linetype: 'lineType', block: 'block' } as const),
);

function millimetres(field: 'tolerance' | 'curveTolerance' | 'refit'): (text: string) => number {
  const schema = importOverridesSchema.shape[field].unwrap();
  const wanted = msg('cli.usage.value.millimetres', { min: schema.minValue!, max: schema.maxValue! });
  return numberReader('clearance', wanted, (value) => schema.safeParse(value).success);
}

export function addImportFlags(command: Command): Command {
  const collect = (name: string, names: string[] = []): string[] => [...names, name];
  return command
    .addOption(choiceFlag('--units <unit>', t('cli.help.import.units'), drawingUnitSchema.options))
    .option('--tolerance <mm>', t('cli.help.import.tolerance', { value: DEFAULTS.tolerance }), millimetres('tolerance'))
    .option(
      '--curve-tolerance <mm>',
      t('cli.help.import.curveTolerance', { value: DEFAULTS.curveTolerance }),
      millimetres('curveTolerance'),
    )
    .option('--refit <mm>', t('cli.help.import.refit'), millimetres('refit'))
    .addOption(choiceFlag('--frame <answer>', t('cli.help.import.frame'), ['ignore', 'keep']))
    .option('--cut <name>', t('cli.help.import.cut'), collect)
    .option('--mark <name>', t('cli.help.import.mark'), collect)
    .option('--ignore <name>', t('cli.help.import.ignore'), collect)
    .option('--preset <file>', t('cli.help.import.preset'));
}

function ruleOf(role: Role, text: string): RoleRule {
  const [prefix, ...rest] = text.split(':');
  const by = rest.length > 0 ? GROUP_PREFIXES.get(prefix.toLowerCase()) : undefined;
  return by ? { by, name: rest.join(':'), role } : { by: 'layer', name: text, role };
}

/** A flag overrides the preset. */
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
