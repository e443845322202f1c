import { SaxesParser } from 'saxes';
import { msg, type Message } from '../messages/message';
import { english } from '../messages/word';

export type XmlAttributes = Record<string, string | undefined>;

export interface XmlListener {
  /** Names come without their namespace prefix. */
  open(name: string, attributes: XmlAttributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** XML that is not well formed. */
export class XmlError extends Error {
  /** The line, the column and what is wrong there. */
  constructor(readonly detail: Message) {
    super(english(detail));
  }
}

const MAX_TAG_SHOWN = 60;

/** The parser's complaint in the catalogue's words. Only the common ones are told apart. */
function syntaxProblem(complaint: string): Message {
  const tag = /unclosed tag: (.*)/.exec(complaint)?.[1];
  if (tag) return msg('file.xml.unclosedTag', { tag: tag.slice(0, MAX_TAG_SHOWN) });
  if (complaint.includes('unexpected close tag')) return msg('file.xml.unexpectedClose');
  if (complaint.includes('undefined entity')) return msg('file.xml.undefinedEntity');
  return msg(complaint.includes('outside of root') ? 'file.xml.outsideRoot' : 'file.xml.malformed');
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The attributes by their names without the namespace prefix. */
export function withoutPrefixes(attributes: XmlAttributes): XmlAttributes {
  return Object.fromEntries(Object.entries(attributes).map(([name, value]) => [localName(name), value]));
}

export function parseXml(text: string, listener: XmlListener): void {
  const parser = new SaxesParser();
  parser.on('error', ({ message }) => {
    throw new XmlError(
      msg('file.xml.at', { line: parser.line, column: parser.column, problem: syntaxProblem(message) }),
    );
  });
  // Illustrator names its namespaces by entities. They are taken as plain text, so none can expand further.
  parser.on('doctype', (doctype) => {
    for (const [, name, value] of doctype.matchAll(/<!ENTITY\s+(\w+)\s+"([^"]{0,500})"/g))
      parser.ENTITIES[name] = value;
  });
  parser.on('opentag', ({ name, attributes }) => listener.open(localName(name), attributes));
  parser.on('closetag', ({ name }) => listener.close?.(localName(name)));
  parser.on('text', (content) => listener.text?.(content));
  parser.on('cdata', (content) => listener.text?.(content));
  parser.write(text.trimStart()).close();
}
