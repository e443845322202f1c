// Commander's help in the reader's language, aligned where characters are two columns wide.
import type { Command, HelpConfiguration, Option } from 'commander';
import { textWidth } from '../../app/common/text';
import { EXPORT_LANGUAGES } from '../../app/export/options';
import { CATALOGUE } from '../../app/messages/catalogue';
import type { LabelIn } from '../../app/messages/codes';
import { say, t } from './language';
import { choiceFlag } from './values';

const COMMANDER_HEADINGS: Record<string, LabelIn<'cli.help.headings'> | undefined> = {
  'Usage:': 'usage',
  'Arguments:': 'arguments',
  'Options:': 'options',
  'Commands:': 'commands',
};

/** Where a line may break: before a space, or beside a Chinese character unless that would strand punctuation. */
const LINE_BREAK =
  /(?<!\s)(?=\s)|(?<=[\p{Script=Han}，。；：、）])(?![，。；：、）])|(?<![\s（])(?=[\p{Script=Han}（])/u;

/** The name of a value, such as `folder`. One that is a symbol, such as `mm`, has no translation. */
export function valueName(name: string): string {
  const code = `cli.help.values.${name}`;
  return CATALOGUE.en.has(code) ? say({ code }) : name;
}

/** Translates what stands in brackets, as in `--out <folder>` or `nest [options]`. */
export function withValueNames(term: string): string {
  return term.replace(/(?<=[<[](?:\w+\|)?)\w+/g, valueName);
}

function wrapped(text: string, width: number): string {
  const lines = [''];
  for (const piece of text.split(LINE_BREAK)) {
    const line = lines.at(-1)!;
    if (line === '' || textWidth(line + piece) <= width) lines[lines.length - 1] += piece;
    else lines.push(piece.trimStart());
  }
  return lines.join('\n');
}

function optionDescription({ description, argChoices, defaultValue }: Option): string {
  if (argChoices) return t('cli.help.withChoices', { description, choices: argChoices.map((choice) => `"${choice}"`) });
  return defaultValue === undefined ? description : t('cli.help.withDefault', { description, value: defaultValue });
}

export const HELP_CONFIGURATION: HelpConfiguration = {
  displayWidth: textWidth,
  boxWrap: wrapped,
  optionDescription,
  styleTitle(title) {
    const heading = COMMANDER_HEADINGS[title];
    return heading ? t(`cli.help.headings.${heading}`) : title;
  },
  styleUsage: withValueNames,
  styleSubcommandTerm: withValueNames,
  styleOptionTerm: withValueNames,
  styleArgumentTerm: valueName,
};

/** Lists `--language` in a command's help, and checks its value. `languagesFor` is what reads it. */
export function addLanguageFlag(command: Command): Command {
  return command.addOption(choiceFlag('--language <code>', t('cli.help.language'), EXPORT_LANGUAGES));
}

export function addExamples(command: Command, examples: string[]): Command {
  const heading = t(examples.length > 1 ? 'cli.help.headings.examples' : 'cli.help.headings.example');
  return command.addHelpText('after', `\n${[heading, ...examples].join('\n  ')}`);
}
