import PDFDocument from 'pdfkit';
import { FULL_WIDTH, INK } from './document.js';
import { FONT_FILES } from './fonts.js';

/** Points to a CSS pixel. */
export const POINTS = 0.75;
export const WIDTH = POINTS * FULL_WIDTH;
const [A4_WIDTH, A4_HEIGHT] = [595.28, 841.89];
export const LEFT = (A4_WIDTH - WIDTH) / 2;
const TOP = 44;
export const BOTTOM = A4_HEIGHT - 52;

export interface TextStyle {
  readonly size: number;
  readonly font?: keyof typeof FONT_FILES;
  readonly color?: string;
  readonly align?: 'left' | 'right';
}

interface WithFont {
  readonly _font: { readonly font: { hasGlyphForCodePoint(code: number): boolean } };
}

/** A4 pages that are filled from the top down. `y` is where the next thing goes. */
export class Sheet {
  readonly pdf: PDFKit.PDFDocument;
  y = TOP;
  /** The characters that were asked for and that the fonts lack. */
  readonly missing = new Set<string>();

  constructor(title: string, author?: string) {
    this.pdf = new PDFDocument({
      size: 'A4',
      margins: { top: TOP, left: LEFT, right: LEFT, bottom: A4_HEIGHT - BOTTOM },
      bufferPages: true,
      // No default: a font that is known under two names is parsed again at every use.
      font: '',
      info: { Title: title, ...(author && { Author: author }), Creator: 'Sonicline' },
    });
    for (const [name, file] of Object.entries(FONT_FILES)) this.pdf.registerFont(name, file);
  }

  /** Turns the page unless `height` still fits, and says whether it did. */
  reserve(height: number): boolean {
    if (this.y === TOP || this.y + height <= BOTTOM) return false;
    this.pdf.addPage();
    this.y = TOP;
    return true;
  }

  private styled({ size, font = 'regular', color = INK.text }: TextStyle): PDFKit.PDFDocument {
    return this.pdf.font(font).fontSize(size).fillColor(color);
  }

  /** Notes what the font of `style` cannot draw. PDFKit has no public way to ask, and draws a box. */
  checkGlyphs(text: string, style: TextStyle): void {
    const { font } = (this.styled(style) as unknown as WithFont)._font;
    for (const [character] of text.matchAll(/[^\s\p{C}\p{Variation_Selector}]/gu))
      if (!font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)) this.missing.add(character);
  }

  widthOf(text: string, style: TextStyle): number {
    return this.styled(style).widthOfString(text);
  }

  heightOf(text: string, width: number, style: TextStyle): number {
    return this.styled(style).heightOfString(text || ' ', { width, lineGap: 1.5 });
  }

  /** Wraps within `width`, and runs on to further pages if it must. Returns where it ended. */
  write(text: string, x: number, y: number, width: number, style: TextStyle): number {
    const printable = text.replace(/\t/g, '  ').replace(/[^\P{Cc}\n]/gu, '');
    this.checkGlyphs(printable, style);
    return this.styled(style).text(printable, x, y, { width, lineGap: 1.5, align: style.align }).y;
  }

  /** One line that never wraps. Returns the x at which it ended. */
  place(text: string, x: number, y: number, style: TextStyle): number {
    this.styled(style).text(text, x, y, { lineBreak: false, baseline: 'alphabetic' });
    return x + this.widthOf(text, style);
  }

  rule(x: number, y: number, width: number, color = INK.rule): void {
    this.pdf.rect(x, y, width, 0.5).fill(color);
  }

  panel(x: number, width: number, height: number, color: string): void {
    this.pdf.roundedRect(x, this.y, width, height, 4).fill(color);
  }

  /** Numbers the pages, and closes the document. */
  async finish(title: string, date: string): Promise<Uint8Array> {
    const { count } = this.pdf.bufferedPageRange();
    const style = { size: 7.5, color: INK.muted };
    const name = title.replace(/\s+/g, ' ').replace(/^(.{60}).+/u, '$1…');
    for (let page = 0; page < count; page++) {
      this.pdf.switchToPage(page);
      const number = `${page + 1} / ${count}`;
      this.place(`${name} · ${date}`, LEFT, BOTTOM + 26, style);
      this.place(number, LEFT + WIDTH - this.widthOf(number, style), BOTTOM + 26, style);
    }
    this.pdf.end();
    const chunks: Buffer[] = [];
    for await (const chunk of this.pdf) chunks.push(chunk as Buffer);
    return Buffer.concat(chunks);
  }
}
