import type { Command, Option } from 'commander';
import { caseJsonSchema } from '../../solver/case/json-schema.js';
import { packageFile } from '../../solver/common/package-files.js';
import { buildProgram } from '../../src-main/cli/program.js';
import { libraryShape } from './library-shape.js';
import { objectShape, type Shape } from './shape.js';

function flagShape({ required, argChoices, defaultValue }: Option): Shape {
  return { type: required ? 'string' : 'boolean', enum: argChoices, default: defaultValue };
}

function commandShape({ commands, options, registeredArguments }: Command): Shape {
  const flags = options.flatMap((option) =>
    [option.long ?? [], option.short ?? []]
      .flat()
      .map((flag) => [flag, flagShape(option), option.mandatory] as const),
  );
  return {
    ...objectShape([
      ...commands.map((command) => [command.name(), commandShape(command), false] as const),
      ...flags,
    ]),
    parameters: objectShape(registeredArguments.map(({ required }, k) => [`${k}`, {}, required])),
  };
}

/** All that a program may rely on, as this source has it. */
export const PRESENT = {
  library: (): Shape => libraryShape(packageFile('solver/index.ts')),
  commands: (): Shape => commandShape(buildProgram()),
  case: (): Shape => caseJsonSchema() as Shape,
};
