import { existsSync } from 'node:fs';
import { Command } from 'commander';
import { version } from '../../package.json';
import { suggest } from '../../solver/api/cases.js';
import { number, numbers, point, repeated, wholeNumber } from './arguments.js';

// Each action imports its own code, so that a command starts without loading the others'.

const CASE =
  'a case file, an airfoil, DXF, STEP or mesh file, an example, or a name such as naca2412';
const THREADS = [
  '--threads <n>',
  'threads to use (default: every core)',
  wholeNumber(1, 256),
] as const;
const JSON_OUTPUT = [
  '--json',
  'print one JSON document, and nothing else, on standard output',
] as const;

const OVERVIEW = `
Examples:
  sonicline run naca0012 --mach 0.8 --alpha 1.25
  sonicline run wing.dat --mach 0.73 --alpha 2 --out results/wing
  sonicline sweep case.yaml --vary flow.alpha=-2:8:1
  sonicline report results/wing --out wing.pdf

Exit status: 0 done, 2 bad input, 3 did not converge, 130 interrupted, 1 a fault of ours.`;

function caseCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('<case>', CASE)
    .option(
      '--set <key=value>',
      'change a key of the case, such as solver.degree=3; may be repeated',
      repeated(),
    )
    .option('--mach <number>', 'short for --set flow.mach=...', number)
    .option('--alpha <degrees>', 'short for --set flow.alpha=...', number)
    .option(...JSON_OUTPUT);
}

function addSolving(program: Command): void {
  caseCommand(program, 'run', 'mesh and solve a case, and write its result folder')
    .option('--out <dir>', 'the result folder (default: results/ and the name of the case)')
    .option(...THREADS)
    .option('--resume', 'go on from the checkpoint that Ctrl-C or a kill left in the folder')
    .option(
      '--checkpoint-every <seconds>',
      'the least time between checkpoints (default: 5)',
      number,
    )
    .action(async (name, options) => (await import('./commands/run.js')).run(name, options));
  caseCommand(program, 'mesh', 'only make the mesh')
    .requiredOption('--out <file>', 'a .msh, .su2 or .vtu file')
    .action(async (name, options) => (await import('./commands/mesh.js')).mesh(name, options));
}

function addStudy(
  program: Command,
  kind: 'sweep' | 'compare',
  description: string,
  example: string,
): Command {
  return caseCommand(program, kind, description)
    .requiredOption(
      '--vary <key=values>',
      'FROM:TO:STEP or A,B,C; give it twice for two keys',
      repeated(),
    )
    .option(
      '--out <dir>',
      `the study folder (default: results/, the name of the case and -${kind})`,
    )
    .option(...THREADS)
    .option('--jobs <n>', 'points to run side by side', wholeNumber(1, 256))
    .option('--slurm', 'run each point as a task of a Slurm job array, and wait for them')
    .option(
      '--sbatch <option>',
      'pass an option on, as in --sbatch=--time=10; may be repeated',
      repeated(),
    )
    .option('--resume', 'has no effect: finished points in the folder are always kept')
    .addHelpText('after', `\nExample:\n  sonicline ${kind} ${example}`)
    .action(async (name, options) =>
      (await import('./commands/study.js')).study(kind, name, options),
    );
}

function addStudies(program: Command): void {
  addStudy(
    program,
    'sweep',
    'run a polar, or a study of any other key',
    'naca2412 --mach 0.3 --vary flow.alpha=-4:10:1',
  );
  addStudy(
    program,
    'compare',
    'run one case by several methods or meshes, with errors and orders',
    'case.yaml --vary mesh.resolution=0.5,1,2 --vary solver.method=dg,fv',
  ).option(
    '--exact <output=value>',
    'a known answer, such as cd=0, to measure errors against',
    repeated(),
  );
  program
    .command('slurm-task', { hidden: true })
    .argument('<dir>')
    .argument('<task>', '', wholeNumber(0, 1e6))
    .option(...THREADS)
    .action(async (folder, task, options) =>
      (await import('./commands/study.js')).slurmTask(folder, task, options),
    );
}

function addDesign(program: Command): void {
  caseCommand(
    program,
    'design',
    'change an airfoil for less drag, a better cl/cd or a given pressure',
  )
    .option(
      '--out <dir>',
      'the design folder (default: results/, the name of the case and -design)',
    )
    .option(...THREADS)
    .option('--resume', 'go on from the step that Ctrl-C or a kill left in the folder')
    .addHelpText(
      'after',
      '\nExample:\n  sonicline design naca0012 --mach 0.76 --set flow.targetCl=0.5',
    )
    .action(async (name, options) => (await import('./commands/design.js')).design(name, options));
}

function addResults(program: Command): void {
  program
    .command('probe')
    .description('sample a result at points or along a line, as CSV')
    .argument('<dir>', 'a result folder')
    .option('--at <x,y>', 'a point, with z in three dimensions; may be repeated', repeated(point))
    .option('--from <x,y>', 'the start of a line', point)
    .option('--to <x,y>', 'the end of the line', point)
    .option('--points <n>', 'points on the line, its ends included', wholeNumber(1, 100_000), 101)
    .option(
      '--station <shares>',
      'in three dimensions: the walls at these shares of the span, like 0.2,0.65',
      numbers,
    )
    .option(...JSON_OUTPUT)
    .action(async (folder, options) =>
      (await import('./commands/probe.js')).probe(folder, options),
    );
  program
    .command('report')
    .description('write the report of a run, a study or a design')
    .argument('<dir>', 'a result, study or design folder')
    .requiredOption('--out <file>', 'a .pdf or .html file')
    .option('--title <text>', 'in place of the name of the case')
    .option('--author <text>', 'who it is from')
    .option('--notes <text>', "your remarks, in place of the case's notes")
    .option(
      '--overlay <[name=]dir>',
      'another sweep, or another run, for the same plots; may be repeated',
      repeated(),
    )
    .option(
      '--measured <[name=]file>',
      'a table to lay over the plots; may be repeated',
      repeated(),
    )
    .option(
      '--station <shares>',
      'in three dimensions: the shares of the span to plot the pressure at',
      numbers,
    )
    .option('--label <text>', 'what legends call this result, beside its overlays')
    .option('--output <name>', 'what a comparison measures its errors in, such as cl')
    .action(async (folder, options) =>
      (await import('./commands/report.js')).report(folder, options),
    );
}

function addFiles(program: Command): void {
  program
    .command('inspect')
    .description('describe an airfoil, DXF, STEP, mesh or case file as it was understood')
    .argument('<file>')
    .option(...JSON_OUTPUT)
    .action(async (file, options) =>
      (await import('./commands/inspect.js')).inspect(file, options),
    );
  program
    .command('airfoil')
    .description('edit an airfoil, and write its coordinates in Selig layout with chord 1')
    .argument('<airfoil>', 'a coordinate file, a case file, or a name such as naca2412')
    .option('--normalize', 'turn the chord line onto the x axis')
    .option('--thickness-scale <factor>', 'multiply the thickness', number)
    .option('--camber-scale <factor>', 'multiply the camber', number)
    .option('--gap <share>', 'set the width of the trailing edge, over the chord', number)
    .option('--flap <degrees>', 'deflect a plain flap, trailing edge down', number)
    .option('--hinge <share>', "the flap's hinge, as a fraction of the chord", number)
    .option('--out <file>', 'the file to write (default: standard output)')
    .action(async (name, options) =>
      (await import('./commands/airfoil.js')).airfoil(name, options),
    );
  program
    .command('examples')
    .description("list the examples, or print one's case file")
    .argument('[name]')
    .option(...JSON_OUTPUT)
    .action(async (name, options) =>
      (await import('./commands/examples.js')).examples(name, options),
    );
}

function addApp(program: Command): void {
  program
    .command('app', { isDefault: true })
    .description('open the application')
    .argument('[path]', 'a case, result folder, airfoil or mesh to open')
    .option('--browser', 'use the web browser, even where Electron is installed')
    .option('--no-open', "only print the browser host's address")
    .action(async (path, options) =>
      (await import('../launch.js')).launchApp({ path, ...options }),
    );
  // Any first word that is no command goes to `app` as a path, a mistyped command included.
  program.hook('preSubcommand', ({ args: [word], commands }) => {
    const names = commands.map((command) => command.name());
    const guess =
      word &&
      !names.includes(word) &&
      !existsSync(word) &&
      /^\w+$/.test(word) &&
      suggest(word, names);
    if (guess) program.error(`There is no command "${word}". Did you mean "${guess}"?`);
  });
}

export function buildProgram(): Command {
  const program = new Command('sonicline')
    .description('Flow round airfoils, wings and bodies and through ducts, with error bars.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see what the command takes.')
    .helpCommand(true)
    .addHelpText('after', OVERVIEW);
  for (const add of [addSolving, addStudies, addDesign, addResults, addFiles, addApp]) add(program);
  return program;
}
