// Commander gives its errors only as English text, so each is recognised here and made a message.
import { msg, verbatim, type Message } from '../../app/messages/message';
import { valueName, withValueNames } from './help';

const PATTERNS: [pattern: RegExp, message: (...parts: string[]) => Message][] = [
  [/^unknown command '(.*)'$/s, (name) => msg('cli.usage.unknownCommand', { name })],
  [/^unknown option '(.*)'$/s, (name) => msg('cli.usage.unknownFlag', { name })],
  [/^\(Did you mean one of (.*)\?\)$/, (names) => msg('cli.usage.suggestions', { names: names.split(', ') })],
  [/^\(Did you mean (.*)\?\)$/, (name) => msg('cli.usage.suggestion', { name })],
  [/^missing required argument '(.*)'$/, (name) => msg('cli.usage.missingArgument', { name: valueName(name) })],
  [/^required option '(.*)' not specified$/, (flag) => msg('cli.usage.missingFlag', { flag: withValueNames(flag) })],
  [/^option '([^']*)' argument missing$/, (flag) => msg('cli.usage.missingValue', { flag: withValueNames(flag) })],
  [
    // The reason comes from one of our own value readers, and is worded already.
    /^option '([^']*)' argument '(.*)' is invalid\. (.*)$/s,
    (flag, value, reason) => msg('cli.usage.badValue', { flag: withValueNames(flag), value, reason }),
  ],
  [
    /^option '(.*)' cannot be used with option '(.*)'$/,
    (flag, other) => msg('cli.usage.conflict', { flag: withValueNames(flag), other: withValueNames(other) }),
  ],
  [
    /^too many arguments for '(.*)'\. Expected (\d+) arguments? but got (\d+)\.$/,
    (command, n, given) => msg('cli.usage.tooManyArguments', { command, n: Number(n), given }),
  ],
];

function recognised(text: string): Message {
  for (const [pattern, message] of PATTERNS) {
    const match = pattern.exec(text);
    if (match) return message(...match.slice(1));
  }
  return verbatim(text);
}

/** The error that commander would print, then its suggestion if it has one. */
export function usageMessages(output: string): Message[] {
  return output
    .trimEnd()
    .replace(/^error: /, '')
    .split(/\n(?=\(Did you mean )/)
    .map(recognised);
}
