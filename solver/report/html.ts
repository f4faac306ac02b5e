import { FULL_WIDTH, INK, type Block, type Figure, type Report } from './document.js';
import type { AnswerRow } from './outputs.js';
import { PAPER, SUBSCRIPT } from './plots/plot.js';
import { element, escapeMarkup } from './svg.js';

const STYLE = `
html { background: ${INK.panel}; }
body { max-width: ${1.25 * FULL_WIDTH}px; margin: 0 auto; padding: 40px 48px; background: #fff;
  color: ${INK.text}; font: 14px/1.5 ${PAPER.font}; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 28px; line-height: 1.2; }
h2 { margin: 32px 0 10px; border-bottom: 1px solid ${INK.rule}; font-size: 18px; break-after: avoid; }
header { margin-bottom: 20px; }
p { margin: 8px 0; white-space: pre-wrap; }
.masthead { display: flex; justify-content: space-between; gap: 24px; margin-bottom: 6px; }
.brand { flex: none; color: ${INK.accent}; font-weight: bold; }
.note, caption, figcaption, dt, th, small { color: ${INK.muted}; font-size: 13px; }
.alert { padding: 9px 12px; border-radius: 6px; background: ${INK.alertPanel}; color: ${INK.alert}; }
.answer { display: grid; grid-template-columns: repeat(auto-fit, minmax(200px, 1fr)); gap: 10px; }
.answer div { padding: 9px 14px; border-radius: 6px; background: ${INK.panel}; }
.answer dd { font-size: 21px; font-weight: bold; }
.answer small { font-weight: normal; }
.facts { display: grid; grid-template-columns: 1fr 1fr; gap: 0 28px; }
.facts div { display: flex; justify-content: space-between; gap: 12px; }
.facts dt { flex: none; max-width: 60%; }
.facts div, td, th { padding: 3px 0; border-bottom: 1px solid ${INK.panel}; }
dd { margin: 0; }
sub { line-height: 0; }
.table { margin: 12px 0; overflow-x: auto; }
caption { padding-bottom: 4px; text-align: left; }
table { width: 100%; border-collapse: collapse; font-size: 13px; overflow-wrap: normal; }
td, th { padding-right: 12px; text-align: left; }
th { border-color: ${INK.rule}; font-weight: normal; }
.plate { margin: 16px 0; break-inside: avoid; }
.figures { display: flex; gap: 20px; }
figure { min-width: 0; margin: 0; }
.plate svg { width: 100%; height: auto; }
pre { padding: 12px; border-radius: 6px; background: ${INK.panel}; font-size: 12px; white-space: pre-wrap; }
`;

const tag = (name: string, text: string, attributes = {}): string =>
  element(name, attributes, escapeMarkup(text));

function answer({ name, symbol, value, error }: AnswerRow): string {
  const term = `${escapeMarkup(name)} ${escapeMarkup(symbol).replace(SUBSCRIPT, '<sub>$1</sub>')}`;
  const bar = error ? tag('small', ` ± ${error}`) : '';
  return element('div', {}, element('dt', {}, term) + element('dd', {}, escapeMarkup(value) + bar));
}

function figure({ svg, caption, width }: Figure): string {
  const style = `flex: 0 1 ${(100 * width) / FULL_WIDTH}%`;
  return element('figure', { style }, svg + tag('figcaption', caption));
}

function row(name: 'th' | 'td', cells: readonly string[]): string {
  return element('tr', {}, cells.map((cell) => tag(name, cell)).join(''));
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return tag('h2', block.text);
    case 'code':
      return tag('pre', block.text);
    case 'answer':
      return element('dl', { class: 'answer' }, block.rows.map(answer).join(''));
    case 'facts': {
      const facts = block.facts.map(([a, b]) => element('div', {}, tag('dt', a) + tag('dd', b)));
      return element('dl', { class: 'facts' }, facts.join(''));
    }
    case 'table': {
      const rows = [
        tag('caption', block.caption),
        row('th', block.header),
        ...block.rows.map((cells) => row('td', cells)),
      ];
      return element('div', { class: 'table' }, element('table', {}, rows.join('\n')));
    }
    case 'figures':
      return element(
        'div',
        { class: 'plate' },
        (block.legend?.svg ?? '') +
          element('div', { class: 'figures' }, block.figures.map(figure).join('')),
      );
    default:
      return tag('p', block.text, { class: block.kind });
  }
}

/** One file, with no script, that loads nothing from elsewhere. */
export function reportHtml({ title, subtitle, author, date, blocks }: Report): string {
  const header = [
    element(
      'div',
      { class: 'masthead' },
      tag('span', 'Sonicline', { class: 'brand' }) +
        tag('span', [author, date].filter(Boolean).join(' · ')),
    ),
    tag('h1', title),
    tag('p', subtitle, { class: 'note' }),
  ];
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">`,
    tag('title', title),
    element('style', {}, STYLE),
    element('header', {}, header.join('')),
    ...blocks.map(blockHtml),
    '</html>\n',
  ].join('\n');
}
