import { escapeMarkup } from '../markup';
import { FONT, INK } from '../picture/svg';

/** Markup that is safe as it stands. Any plain string is a text, and is escaped on its way in. */
export interface Html {
  html: string;
}

export type HtmlContent = string | Html;

export function tag(name: string, className: string, ...content: HtmlContent[]): Html {
  const inner = content.map((item) => (typeof item === 'string' ? escapeMarkup(item) : item.html)).join('');
  return { html: `<${name}${className && ` class="${className}"`}>${inner}</${name}>${name === 'tr' ? '\n' : ''}` };
}

export function joined(items: Html[]): Html {
  return { html: items.map(({ html }) => html).join('') };
}

export interface ReportColumn<Row> {
  title: string;
  cell: (row: Row) => HtmlContent;
  /** Text starts at the left and may wrap; figures end at the right. */
  isText?: boolean;
}

export function table<Row>(rows: Row[], columns: ReportColumn<Row>[]): Html {
  const line = (name: string, content: (column: ReportColumn<Row>) => HtmlContent): Html =>
    tag('tr', '', ...columns.map((column) => tag(name, column.isText ? 'words' : '', content(column))));
  const body = joined(rows.map((row) => line('td', ({ cell }) => cell(row))));
  return tag(
    'table',
    '',
    tag(
      'thead',
      '',
      line('th', ({ title }) => title),
    ),
    tag('tbody', '', body),
  );
}

export function facts(className: string, pairs: [name: string, value: string][]): Html {
  return tag(
    'dl',
    className,
    ...pairs.map(([name, value]) => tag('div', '', tag('dt', '', name), tag('dd', '', value))),
  );
}

const STYLE = `
@page { size: A4 landscape; margin: 12mm; }
* { box-sizing: border-box; }
body { margin: 0; font: 9pt/1.35 ${FONT}; color: ${INK.text}; background: #fff; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
@media screen { body { max-width: 1200px; margin: 0 auto; padding: 32px; font-size: 10.5pt; } section + section { margin-top: 56px; } }
section + section { break-before: page; }
header { display: flex; justify-content: space-between; align-items: baseline; gap: 2em; border-bottom: 1.5pt solid ${INK.accent}; padding-bottom: 3pt; }
header span { flex: none; max-width: 40%; color: ${INK.muted}; text-align: right; }
h1, h2 { margin: 0; font-size: 1.6em; }
h1, h2, header span, dd, li, .words { overflow-wrap: anywhere; }
h3 { margin: 10pt 0 3pt; font-size: 1.1em; color: ${INK.accent}; break-after: avoid; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 1.5pt 5pt; text-align: right; border-bottom: 0.5pt solid #dfe3e8; white-space: nowrap; }
th { color: ${INK.muted}; font-weight: normal; border-bottom-color: ${INK.muted}; }
th.words, td.words { text-align: left; }
td.words { white-space: normal; }
tr { break-inside: avoid; }
dl, dd, figure { margin: 0; }
dt, .note { color: ${INK.muted}; }
.note { margin: 5pt 0 0; font-size: 0.9em; }
.headline { display: flex; gap: 8pt; margin-top: 10pt; }
.headline div { flex: 1 1 auto; padding: 6pt 9pt; background: #f1f4f8; border-radius: 3pt; }
.headline dd { font-size: 1.6em; font-weight: bold; }
.settings { display: flex; flex-wrap: wrap; gap: 3pt 22pt; break-inside: avoid; }
.groups { display: grid; grid-template-columns: repeat(4, 1fr); gap: 0 18pt; break-inside: avoid; }
.list div { display: flex; justify-content: space-between; gap: 1em; padding: 1pt 0; border-bottom: 0.5pt solid #dfe3e8; }
.list dt { white-space: nowrap; }
.list dd { text-align: right; }
figure { break-inside: avoid; }
figure > svg { display: block; width: 100%; height: auto; }
figure .caption { display: none; }
.thumb { width: 26pt; height: 16pt; display: block; }
.band { display: grid; grid-template-columns: repeat(3, 1fr); gap: 0 16pt; align-items: start; font-size: 0.85em; break-inside: avoid; margin-bottom: 6pt; }
.band th, .band td { padding: 0.5pt 3pt; }
.band .words { padding-left: 8pt; }
.keep { break-inside: avoid; }
ul { margin: 0; padding-left: 1.6em; }
`;

/** A page that loads nothing and runs nothing. */
export function page(language: string, title: string, sections: Html[]): string {
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
${tag('title', '', title).html}
<style>${STYLE}</style>
</head>
<body>
${joined(sections).html}
</body>
</html>
`;
}
