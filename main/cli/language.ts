// The language that this process speaks. It is chosen before the flags are parsed, since help and errors need it.
import { parseArgs } from 'node:util';
import { CATALOGUE_LANGUAGES } from '../../app/export/locale';
import { EXPORT_LANGUAGES, type ExportLanguage } from '../../app/export/options';
import { languageOf, type Language } from '../../app/messages/catalogue';
import type { MessageCode, ParamsArgument } from '../../app/messages/codes';
import { msg, type MessageParam } from '../../app/messages/message';
import { word } from '../../app/messages/word';

export interface CliLanguages {
  /** Of what a person reads in the terminal. */
  messages: Language;
  /** Of the report, the pictures and `--json`. Only the flag changes it, so a script gets the same on any system. */
  files: ExportLanguage;
}

let current: CliLanguages = { messages: 'en', files: 'en' };

function systemLocale(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string {
  const named = env.LC_ALL || env.LC_MESSAGES || env.LANG;
  return named || (platform === 'win32' ? new Intl.DateTimeFormat().resolvedOptions().locale : '');
}

/** A value of `--language` that is not known is passed over here, and refused when the flags are parsed. */
export function languagesFor(args: string[], env: NodeJS.ProcessEnv, platform: NodeJS.Platform): CliLanguages {
  const { values } = parseArgs({ args, options: { language: { type: 'string' } }, strict: false });
  const flag = EXPORT_LANGUAGES.find((language) => language === values.language);
  if (flag) return { messages: CATALOGUE_LANGUAGES[flag], files: flag };
  return { messages: languageOf(systemLocale(env, platform)), files: 'en' };
}

export function setLanguages(languages: CliLanguages): void {
  current = languages;
}

export function fileLanguage(): ExportLanguage {
  return current.files;
}

/** Words a message for the terminal. Lengths are in millimetres, as those of the flags are. */
export function say(message: MessageParam): string {
  return word(message, { language: current.messages, units: 'mm', ui: 'cli' });
}

/** Words a message for `--json`. */
export function sayInJson(message: MessageParam): string {
  return word(message, { language: CATALOGUE_LANGUAGES[current.files], units: 'mm', ui: 'cli' });
}

export function t<Code extends MessageCode>(code: Code, ...params: ParamsArgument<Code>): string {
  return say(msg(code, ...params));
}
