import { passes, type Figure } from './figure.js';

/** One example on one generator, or one check. */
export interface Outcome {
  readonly name: string;
  readonly generator?: string;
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
  const { name, generator, seconds, figures, failure } = outcome;
  const title = `${name}${generator ? ` (${generator})` : ''}, ${seconds.toFixed(1)} CPU seconds`;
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

/** A row a figure, with the generators side by side, then the sources. */
export function markdownTable(outcomes: readonly Outcome[]): string {
  const sources = [
    ...new Set(outcomes.flatMap(({ figures }) => figures.map(({ source }) => source))),
  ];
  const row = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const cell = (outcome: Outcome | undefined, k: number): string => {
    if (!outcome) return '';
    const figure = outcome.figures[k];
    if (!figure || outcome.failure) return '**no answer**';
    return passes(figure) ? short(figure.value) : `**${short(figure.value)} (missed)**`;
  };
  const rows = [...new Set(outcomes.map(({ name }) => name))].flatMap((name) => {
    const runs = outcomes.filter((outcome) => outcome.name === name);
    const columns = [
      runs.find((run) => run.generator !== 'gmsh'),
      runs.find((run) => run.generator === 'gmsh'),
    ];
    const { figures } = runs.reduce((a, b) => (b.figures.length > a.figures.length ? b : a));
    if (figures.length === 0)
      return row([`\`${name}\``, '', '', ...columns.map((run) => cell(run, 0)), '']);
    return figures.map((figure, k) =>
      row([
        k === 0 ? `\`${name}\`` : '',
        figure.name,
        rangeText(figure.range),
        ...columns.map((run) => cell(run, k)),
        String(sources.indexOf(figure.source) + 1),
      ]),
    );
  });
  const heading = ['Case', 'Figure', 'Expected', 'Built-in mesh', 'Gmsh mesh', 'Source'];
  const notes = sources.map((source, k) => `${k + 1}. ${source.trim().replace(/\s+/g, ' ')}`);
  return [row(heading), row(heading.map(() => '---')), ...rows, '', ...notes].join('\n');
}
