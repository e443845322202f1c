import { greatest } from '../../app/common/lists';
import { oneLine, textWidth } from '../../app/common/text';
import { msg, type MessageParam } from '../../app/messages/message';
import { say } from './language';

/** Control codes in a user's text must not reach the terminal. */
function printable(text: string): string {
  return `${text.split('\n').map(oneLine).join('\n')}\n`;
}

/** Results go to standard output. */
export function print(text: string): void {
  process.stdout.write(printable(text));
}

/** Messages go to standard error. */
export function tell(message: MessageParam): void {
  process.stderr.write(printable(say(message)));
}

export function warn(text: MessageParam): void {
  tell(msg('cli.status.warning', { text }));
}

export function tellError(text: MessageParam): void {
  tell(msg('cli.status.error', { text }));
}

/** Spaces that fill the text out to `columns`. */
export function padding(text: string, columns: number): string {
  return ' '.repeat(Math.max(0, columns - textWidth(text)));
}

function clipped(text: string, columns: number): string {
  let room = columns;
  return [...text].filter((character) => (room -= textWidth(character)) >= 0).join('');
}

/** The first row is the heading. `alignment` has an l or an r for each column. */
export function tableText(alignment: string, rows: string[][]): string {
  const cells = rows.map((row) => row.map(oneLine));
  const widths = [...alignment].map((_, i) => greatest(cells, (row) => textWidth(row[i] ?? '')));
  const pad = (cell: string, i: number): string => {
    const space = padding(cell, widths[i]);
    return alignment[i] === 'r' ? space + cell : cell + space;
  };
  return cells.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

const ERASE_LINE = '\r\x1b[K';
const BAR_WIDTH = 24;
const DEFAULT_COLUMNS = 80;

/** One line that is drawn again and again. It shows on a terminal only, so logs stay clean. */
export class ProgressBar {
  private drawn = '';

  constructor(private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'> = process.stderr) {}

  show(fraction: number, note: string): void {
    if (!this.stream.isTTY || process.env.TERM === 'dumb') return;
    const share = Math.min(1, Math.max(0, fraction));
    const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    // A line that filled the last column would wrap, and could not be erased.
    const room = (this.stream.columns || DEFAULT_COLUMNS) - 1;
    const line = clipped(`${bar} ${String(Math.round(100 * share)).padStart(3)} %  ${note}`, room);
    if (line !== this.drawn) this.stream.write(ERASE_LINE + line);
    this.drawn = line;
  }

  clear(): void {
    if (this.drawn) this.stream.write(ERASE_LINE);
    this.drawn = '';
  }
}
