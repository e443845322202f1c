import type { UnitSystem } from '../common/units';
import type { Language } from '../messages/catalogue';
import type { MessageCode, ParamsArgument } from '../messages/codes';
import { msg, type MessageParam } from '../messages/message';
import { word } from '../messages/word';
import type { ExportLanguage } from './options';

/** The language and units of the report and the pictures. */
export interface ReportLocale {
  language: Language;
  units: UnitSystem;
  say: (message: MessageParam) => string;
  t: <Code extends MessageCode>(code: Code, ...params: ParamsArgument<Code>) => string;
}

/** The catalogue's language for each value of the export option. */
export const CATALOGUE_LANGUAGES: Record<ExportLanguage, Language> = { en: 'en', zh: 'zh-CN' };

export function reportLocale(option: ExportLanguage, units: UnitSystem): ReportLocale {
  const language = CATALOGUE_LANGUAGES[option];
  // No `ui`: the operator who reads the report has neither flags nor controls.
  const say = (message: MessageParam): string => word(message, { language, units });
  return { language, units, say, t: (code, ...params) => say(msg(code, ...params)) };
}
