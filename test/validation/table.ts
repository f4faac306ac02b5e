import { passes, type Figure } from './figure.js';

/** One example on one generator, or one check. */
export interface Outcome {
  readonly name: string;
  readonly generator?: string;
  /** In place of the example's own. */
  readonly method?: string;
  /** Of all threads together. */
  readonly seconds: number;
  readonly figures: readonly Figure[];
  /** Why it failed whatever its figures say. */
  readonly failure?: string;
}

export function succeeded({ failure, figures }: Outcome): boolean {
  return failure === undefined && figures.length > 0 && figures.every(passes);
}

function short(value: number): string {
  if (Number.isNaN(value)) return 'missing';
  return value !== 0 && Math.abs(value) < 1e-3
    ? Number(value.toPrecision(3)).toExponential()
    : String(Number(value.toPrecision(5)));
}

function rangeText([low, high]: Figure['range']): string {
  if (low === -Infinity) return `≤ ${short(high)}`;
  return high === Infinity ? `≥ ${short(low)}` : `${short(low)} to ${short(high)}`;
}

export function outcomeText(outcome: Outcome): string {
  const { name, generator, method, seconds, figures, failure } = outcome;
  const title = `${name}${method ? ` by ${method}` : ''}${generator ? ` (${generator})` : ''}, ${seconds.toFixed(1)} CPU seconds`;
  const lines = figures.map(
    (figure) =>
      `  ${passes(figure) ? 'ok  ' : 'FAIL'}  ${figure.name.padEnd(44)} ${short(figure.value).padStart(11)}   ${rangeText(figure.range)}`,
  );
  return [
    `${succeeded(outcome) ? 'ok  ' : 'FAIL'}  ${title}`,
    ...(failure ? [`  ${failure}`] : []),
    ...lines,
  ].join('\n');
}

/** A row a case, over all its meshes and methods. It shows the first figure, or the first that misses. */
export function markdownTable(outcomes: readonly Outcome[]): string {
  const row = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const rows = [...new Set(outcomes.map(({ name }) => name))].map((name) => {
    const runs = outcomes.filter((outcome) => outcome.name === name);
    if (runs.some(({ failure }) => failure))
      return row([`\`${name}\``, '**no answer**', '', '', '', '']);
    const figures = runs.flatMap((run) => run.figures);
    const shown = figures.find((figure) => !passes(figure)) ?? figures[0];
    return row([
      `\`${name}\``,
      `${figures.filter(passes).length}/${figures.length}`,
      shown.name.replace(/^coefficients\./, ''),
      passes(shown) ? short(shown.value) : `**${short(shown.value)} (missed)**`,
      rangeText(shown.range),
      shown.source.trim().replace(/\s+/g, ' '),
    ]);
  });
  const heading = ['Case', 'Met', 'Figure', 'Found', 'Expected', 'Source'];
  return [row(heading), row(heading.map(() => '---')), ...rows].join('\n');
}
