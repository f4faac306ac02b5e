import drawSvg from 'svg-to-pdfkit';
import { FULL_WIDTH, INK, type Block, type Fact, type Figure, type Report } from './document.js';
import type { AnswerRow } from './outputs.js';
import { BOTTOM, LEFT, POINTS, Sheet, WIDTH, type TextStyle } from './pdf-sheet.js';
import { SUBSCRIPT } from './plots/plot.js';

const BODY: TextStyle = { size: 9 };
const LABEL: TextStyle = { size: 9, color: INK.muted };
const NOTE: TextStyle = { size: 8, color: INK.muted };
const CODE: TextStyle = { size: 6.8, font: 'mono' };
const GAP = 8;
/** A table or a list of facts of up to this height is not parted by the end of a page. */
const UNBROKEN_HEIGHT = 300;

function flowText(sheet: Sheet, text: string, style: TextStyle): void {
  sheet.reserve(Math.min(36, sheet.heightOf(text, WIDTH, style)));
  sheet.y = sheet.write(text, LEFT, sheet.y, WIDTH, style) + GAP;
}

function drawAlert(sheet: Sheet, text: string): void {
  const style = { ...BODY, color: INK.alert };
  const height = sheet.heightOf(text, WIDTH - 18, style) + 11;
  if (height > 400) return flowText(sheet, text, style);
  sheet.reserve(height);
  sheet.panel(LEFT, WIDTH, height, INK.alertPanel);
  sheet.write(text, LEFT + 9, sheet.y + 6, WIDTH - 18, style);
  sheet.y += height + 5;
}

function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, k) =>
    items.slice(k * size, (k + 1) * size),
  );
}

function drawCard(sheet: Sheet, row: AnswerRow, left: number, width: number): void {
  sheet.panel(left, width, 42, INK.panel);
  let x = left + 10;
  `${row.name}  ${row.symbol}`.split(SUBSCRIPT).forEach((part, k) => {
    x = sheet.place(part, x, sheet.y + (k % 2 ? 17 : 15), k % 2 ? { ...LABEL, size: 7 } : LABEL);
  });
  const bar = row.error ? ` ± ${row.error}` : '';
  const natural = sheet.widthOf(row.value, { size: 15, font: 'bold' }) + sheet.widthOf(bar, LABEL);
  const shrink = Math.min(1, (width - 18) / natural);
  x = sheet.place(row.value, left + 10, sheet.y + 33, { size: 15 * shrink, font: 'bold' });
  sheet.place(bar, x, sheet.y + 33, { ...LABEL, size: LABEL.size * shrink });
}

function drawAnswer(sheet: Sheet, rows: readonly AnswerRow[]): void {
  const width = (WIDTH - 12) / 3;
  for (const cards of chunks(rows, 3)) {
    sheet.reserve(42);
    cards.forEach((row, k) => drawCard(sheet, row, LEFT + k * (width + 6), width));
    sheet.y += 48;
  }
}

const factsHeight = (facts: readonly Fact[]): number =>
  Math.min(UNBROKEN_HEIGHT, 16 * Math.ceil(facts.length / 2));

function drawFacts(sheet: Sheet, facts: readonly Fact[]): void {
  sheet.reserve(factsHeight(facts));
  const width = (WIDTH - 22) / 2;
  for (const pair of chunks(facts, 2)) {
    const splits = pair.map(([label]) => Math.min(0.6 * width, sheet.widthOf(label, LABEL) + GAP));
    const heights = pair.flatMap(([label, value], k) => [
      sheet.heightOf(label, splits[k], LABEL),
      sheet.heightOf(value, width - splits[k], BODY),
    ]);
    const height = Math.max(...heights) + 4;
    sheet.reserve(height);
    pair.forEach(([label, value], k) => {
      const x = LEFT + k * (width + 22);
      sheet.write(label, x, sheet.y + 2, splits[k], LABEL);
      sheet.write(value, x + splits[k], sheet.y + 2, width - splits[k], {
        ...BODY,
        align: 'right',
      });
      sheet.rule(x, sheet.y + height - 1, width, '#e9edf2');
    });
    sheet.y += height;
  }
  sheet.y += GAP;
}

type Cells = readonly string[];
type Figures = Extract<Block, { kind: 'figures' }>;
type Table = Extract<Block, { kind: 'table' }>;

/** Each column is as wide as its cells, or its heading's longest word; the type shrinks to fit. */
function tableLayout(sheet: Sheet, header: Cells, rows: readonly Cells[]): [number[], TextStyle] {
  const natural = header.map((heading, k) =>
    [...heading.split(' '), ...rows.map((row) => row[k])].reduce(
      (most, text) => Math.max(most, Math.min(0.3 * WIDTH, sheet.widthOf(text, BODY)) + 12),
      0,
    ),
  );
  const stretch = WIDTH / natural.reduce((sum, width) => sum + width, 0);
  return [natural.map((width) => width * stretch), { size: BODY.size * Math.min(0.95, stretch) }];
}

/** The part of a number that comes before its decimal point. */
const wholePart = (cell: string): string => /^−?[\d,]+(?=$|[. ×])/.exec(cell)?.[0] ?? '';

const tableHeight = ({ rows }: Table): number => Math.min(UNBROKEN_HEIGHT, 42 + 15.5 * rows.length);

function drawTable(sheet: Sheet, table: Table): void {
  const { caption, header, rows } = table;
  const [widths, style] = tableLayout(sheet, header, rows);
  const lead = (cell: string): number => sheet.widthOf(wholePart(cell), style);
  const decimalPoints = header.map((_, k) => Math.max(...rows.map((row) => lead(row[k]))));
  const drawRow = (cells: Cells): void => {
    const isHeader = cells === header;
    const indents = cells.map((cell, k) =>
      isHeader || !wholePart(cell) ? 0 : decimalPoints[k] - lead(cell),
    );
    const height =
      Math.max(...cells.map((cell, k) => sheet.heightOf(cell, widths[k] - 4, style))) + 4;
    if (sheet.reserve(height) && !isHeader) drawRow(header);
    let x = LEFT;
    cells.forEach((cell, k) => {
      const ink = isHeader ? { ...style, color: INK.muted } : style;
      sheet.write(cell, x + indents[k], sheet.y + 2, widths[k] - 4, ink);
      x += widths[k];
    });
    sheet.y += height;
    sheet.rule(LEFT, sheet.y - 1, WIDTH, isHeader ? INK.muted : '#e9edf2');
  };
  sheet.reserve(tableHeight(table));
  sheet.y = sheet.write(caption, LEFT, sheet.y, WIDTH, { ...NOTE, color: INK.text }) + 3;
  [header, ...rows].forEach(drawRow);
  sheet.y += GAP;
}

function figuresHeight(sheet: Sheet, { figures, legend }: Figures): number {
  const heights = figures.map(
    ({ caption, width, height }) => POINTS * height + sheet.heightOf(caption, POINTS * width, NOTE),
  );
  return POINTS * (legend?.height ?? 0) + Math.max(...heights) + 2;
}

function drawPicture(sheet: Sheet, picture: Omit<Figure, 'caption'>, x: number, y: number): void {
  const [width, height] = [POINTS * picture.width, POINTS * picture.height];
  sheet.checkGlyphs(picture.svg.replace(/<[^>]*>/g, ''), NOTE);
  drawSvg(sheet.pdf, picture.svg, x, y, { width, height, fontCallback: () => 'regular' });
}

function drawFigures(sheet: Sheet, block: Figures): void {
  const { figures, legend } = block;
  const total = figuresHeight(sheet, block);
  sheet.reserve(total);
  if (legend) drawPicture(sheet, { ...legend, width: FULL_WIDTH }, LEFT, sheet.y);
  const top = sheet.y + POINTS * (legend?.height ?? 0);
  figures.forEach((figure, k) => {
    const width = POINTS * figure.width;
    const x = LEFT + k * (WIDTH - width);
    drawPicture(sheet, figure, x, top);
    sheet.write(figure.caption, x, top + POINTS * figure.height + 1, width, NOTE);
  });
  sheet.y += total + GAP;
}

/** One column, so that text copied from the page is the same YAML. A long line gets smaller type. */
function drawCode(sheet: Sheet, text: string): void {
  for (const line of text.split('\n')) {
    const size = CODE.size * Math.max(0.6, Math.min(1, (WIDTH - 12) / sheet.widthOf(line, CODE)));
    const height = sheet.heightOf(line, WIDTH - 10, { ...CODE, size });
    sheet.reserve(height);
    sheet.pdf.rect(LEFT, sheet.y, 1.5, Math.min(height, BOTTOM - sheet.y)).fill(INK.rule);
    sheet.y = sheet.write(line || ' ', LEFT + 9, sheet.y, WIDTH - 10, { ...CODE, size });
  }
  sheet.y += GAP;
}

/** The room that the first of these blocks needs to start on a page. Code stays with the words before it. */
function leastHeight(sheet: Sheet, [block, next]: readonly Block[]): number {
  if (next?.kind === 'code')
    return Math.min(UNBROKEN_HEIGHT, 70 + sheet.heightOf(next.text, WIDTH, CODE));
  if (block.kind === 'figures') return figuresHeight(sheet, block);
  if (block.kind === 'table') return tableHeight(block);
  return block.kind === 'facts' ? factsHeight(block.facts) : 70;
}

/** A heading stays on the page of what follows it. */
function drawHeading(sheet: Sheet, text: string, following: readonly Block[]): void {
  if (!sheet.reserve(32 + leastHeight(sheet, following))) sheet.y += 6;
  sheet.pdf.outline.addItem(text);
  sheet.write(text, LEFT, sheet.y, WIDTH, { size: 12, font: 'bold' });
  sheet.rule(LEFT, sheet.y + 17, WIDTH);
  sheet.y += 24;
}

function drawBlock(sheet: Sheet, block: Block, following: readonly Block[]): void {
  switch (block.kind) {
    case 'heading':
      return drawHeading(sheet, block.text, following);
    case 'paragraph':
      return flowText(sheet, block.text, BODY);
    case 'note':
      return flowText(sheet, block.text, NOTE);
    case 'alert':
      return drawAlert(sheet, block.text);
    case 'code':
      return drawCode(sheet, block.text);
    case 'answer':
      return drawAnswer(sheet, block.rows);
    case 'facts':
      return drawFacts(sheet, block.facts);
    case 'table':
      return drawTable(sheet, block);
    case 'figures':
      return drawFigures(sheet, block);
  }
}

export async function reportPdf(
  { title, subtitle, author, date, blocks }: Report,
  warn?: (warning: string) => void,
): Promise<Uint8Array> {
  const sheet = new Sheet(title, author);
  const byline = [author, date].filter(Boolean).join(' · ');
  sheet.write('Sonicline', LEFT, sheet.y, WIDTH, { ...BODY, font: 'bold', color: INK.accent });
  sheet.y = sheet.write(byline, LEFT + 80, sheet.y, WIDTH - 80, { ...BODY, align: 'right' });
  sheet.y = sheet.write(title, LEFT, sheet.y + 5, WIDTH, { size: 19, font: 'bold' }) + 1;
  flowText(sheet, subtitle, LABEL);
  blocks.forEach((block, k) => drawBlock(sheet, block, blocks.slice(k + 1)));
  if (sheet.missing.size > 0) {
    const sample = [...sheet.missing].slice(0, 12).join('') + (sheet.missing.size > 12 ? '…' : '');
    warn?.(
      `The PDF's font lacks "${sample}", which it shows as boxes. ` +
        'Save the report as HTML, which a browser shows and prints in any script.',
    );
  }
  return sheet.finish(title, date);
}
