import type { AnswerRow } from './outputs.js';

/** The width of a page's text, in CSS pixels, and of each of two figures side by side. */
export const FULL_WIDTH = 680;
export const HALF_WIDTH = 332;

export interface Figure {
  readonly caption: string;
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

export type Fact = readonly [label: string, value: string];

/** Every string but a figure's `svg` is plain text. */
export type Block =
  | { readonly kind: 'heading' | 'paragraph' | 'note' | 'alert' | 'code'; readonly text: string }
  | { readonly kind: 'answer'; readonly rows: readonly AnswerRow[] }
  | { readonly kind: 'facts'; readonly facts: readonly Fact[] }
  | {
      readonly kind: 'table';
      readonly caption: string;
      readonly header: readonly string[];
      readonly rows: readonly (readonly string[])[];
    }
  /** One figure of full width, or up to two of half. */
  | {
      readonly kind: 'figures';
      readonly figures: readonly Figure[];
      /** Of full width, over them all. */
      readonly legend?: Pick<Figure, 'svg' | 'height'>;
    };

export interface Contents {
  readonly subtitle: string;
  readonly blocks: readonly Block[];
}

/** A report, before it is laid out as PDF or HTML. */
export interface Report extends Contents {
  readonly title: string;
  readonly author?: string;
  readonly date: string;
}

export const INK = {
  text: '#1a2230',
  muted: '#5d6879',
  accent: '#1560d4',
  rule: '#d5dae2',
  panel: '#f3f5f8',
  alert: '#8a4b00',
  alertPanel: '#fdf1dc',
};

/** A heading over its blocks; nothing, if there are none. */
export function section(title: string, blocks: readonly Block[]): Block[] {
  return blocks.length > 0 ? [{ kind: 'heading', text: title }, ...blocks] : [];
}

/** Figures of half width go two to a row. */
export function figureRows(figures: readonly Figure[]): Block[] {
  const rows: Figure[][] = [];
  for (const figure of figures) {
    const last = rows.at(-1);
    if (last?.length === 1 && last[0].width + figure.width <= FULL_WIDTH) last.push(figure);
    else rows.push([figure]);
  }
  return rows.map((row) => ({ kind: 'figures', figures: row }));
}

/** Gives figures and tables the numbers by which a reader can refer to them. */
export function numbered(blocks: readonly Block[]): Block[] {
  let [figures, tables] = [0, 0];
  return blocks.map((block) => {
    if (block.kind === 'table') return { ...block, caption: `Table ${++tables}. ${block.caption}` };
    if (block.kind !== 'figures') return block;
    const renamed = block.figures.map((figure) => ({
      ...figure,
      caption: `Figure ${++figures}. ${figure.caption}`,
    }));
    return { ...block, figures: renamed };
  });
}
