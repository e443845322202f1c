import en from './en';
import zh from './zh-CN';

export const LANGUAGES = ['en', 'zh-CN'] as const;
export type Language = (typeof LANGUAGES)[number];

interface TextGroup {
  readonly [key: string]: string | TextGroup;
}

function flattened(group: TextGroup, prefix = ''): [code: string, text: string][] {
  return Object.entries(group).flatMap(([key, text]) =>
    typeof text === 'string' ? [[prefix + key, text] as [string, string]] : flattened(text, `${prefix}${key}.`),
  );
}

/** Every text that a person sees, by language and dotted code. */
export const CATALOGUE: Record<Language, ReadonlyMap<string, string>> = {
  en: new Map(flattened(en)),
  'zh-CN': new Map(flattened(zh)),
};

/** The language for a system's locale, such as `zh_CN.UTF-8` or `en-US`. */
export function languageOf(locale: string): Language {
  return /^zh/i.test(locale) ? 'zh-CN' : 'en';
}
