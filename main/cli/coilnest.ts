#!/usr/bin/env node
import { debuglog } from 'node:util';
import { Command, CommanderError } from 'commander';
import { msg } from '../../app/messages/message';
import { InfeasibleError, InputError } from '../../app/model/errors';
import { version } from '../../package.json';
import { addExportCommand } from './export';
import { addLanguageFlag, HELP_CONFIGURATION } from './help';
import { addInspectCommand } from './inspect';
import { languagesFor, setLanguages, t } from './language';
import { addNestCommand } from './nest';
import { addPostCommand } from './post';
import { addSlitCommand } from './slit';
import { tell, tellError } from './terminal';
import { usageMessages } from './usage-errors';

const STATUS = { done: 0, fault: 1, badInput: 2, infeasible: 3 };

/** Says what went wrong, with no stack trace unless NODE_DEBUG=coilnest asks for it. */
function statusOf(error: unknown): number {
  // Commander has printed its error already.
  if (error instanceof CommanderError) return error.exitCode === 0 ? STATUS.done : STATUS.badInput;
  debuglog('coilnest')('%o', error);
  if (error instanceof InputError || error instanceof InfeasibleError) {
    tellError(error.reason);
    return error instanceof InputError ? STATUS.badInput : STATUS.infeasible;
  }
  tellError(msg('cli.status.fault', { text: error instanceof Error ? error.message : String(error) }));
  return STATUS.fault;
}

function tellUsageError(output: string): void {
  const [error, ...suggestions] = usageMessages(output);
  tellError(error);
  suggestions.forEach(tell);
}

// A reader that has seen enough, such as `head`, must not break off an export.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
process.on('uncaughtException', (error) => process.exit(statusOf(error)));

setLanguages(languagesFor(process.argv.slice(2), process.env, process.platform));

const root = new Command('coilnest')
  .description(t('cli.help.coilnest'))
  .version(version, '-V, --version', t('cli.help.version'))
  .helpOption('-h, --help', t('cli.help.help'))
  .helpCommand('help [command]', t('cli.help.help'))
  .configureHelp(HELP_CONFIGURATION)
  .configureOutput({ outputError: tellUsageError })
  .exitOverride()
  .showHelpAfterError(t('cli.usage.seeHelp'))
  .addHelpText('after', `\n${t('cli.help.exitStatus')}`);
addLanguageFlag(root);
for (const add of [addNestCommand, addInspectCommand, addSlitCommand, addExportCommand, addPostCommand]) add(root);

root.parseAsync().catch((error: unknown) => {
  process.exitCode = statusOf(error);
});
