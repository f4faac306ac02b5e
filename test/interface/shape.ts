/**
 * What a type, a command or a case looks like from outside: JSON Schema, with functions added. It
 * names no file, and the names in `$defs` need not last, so the source is free to move.
 */
export interface Shape {
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Shape[];
  readonly oneOf?: readonly Shape[];
  readonly $ref?: string;
  readonly $defs?: Readonly<Record<string, Shape>>;
  readonly properties?: Readonly<Record<string, Shape>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Shape | boolean;
  /** A list is a tuple, or the arguments of a type such as Promise. */
  readonly items?: Shape | readonly Shape[];
  /** The parameters of a function or command, as properties named 0, 1 and so on. */
  readonly parameters?: Shape;
  readonly returns?: Shape;
  /** Programs read this object. Any other they write. */
  readonly isHandedOut?: boolean;
  readonly default?: unknown;
  readonly pattern?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
}

/** An object's shape from its members, each with whether it is required. */
export function objectShape(members: readonly (readonly [string, Shape, boolean])[]): Shape {
  return {
    type: 'object',
    properties: Object.fromEntries(members.map(([name, shape]) => [name, shape])),
    required: members.filter(([, , isRequired]) => isRequired).map(([name]) => name),
  };
}
