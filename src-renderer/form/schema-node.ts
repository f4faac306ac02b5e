import * as z from 'zod';
import { caseSchema, valueAt } from '../../solver/api/cases.js';
import { type KeyPath } from '../../src-main/backend/case-text.js';

/** The parts of JSON Schema that forms are made from. */
export interface SchemaNode {
  readonly type?: string | string[];
  readonly description?: string;
  readonly default?: unknown;
  readonly const?: unknown;
  readonly enum?: readonly string[];
  readonly properties?: Readonly<Record<string, SchemaNode>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: SchemaNode | boolean;
  readonly items?: SchemaNode | boolean;
  readonly prefixItems?: readonly SchemaNode[];
  readonly anyOf?: readonly SchemaNode[];
  readonly oneOf?: readonly SchemaNode[];
}

const ROOT = z.toJSONSchema(caseSchema, { io: 'input', unrepresentable: 'any' }) as SchemaNode;

export const choicesOf = (node: SchemaNode): readonly SchemaNode[] =>
  node.anyOf ?? node.oneOf ?? [node];

/** Of a union of objects, the one that `value` is. */
function narrow(node: SchemaNode, value: unknown): SchemaNode {
  const fits = ({ properties, required = [] }: SchemaNode): boolean =>
    properties?.type?.const !== undefined
      ? properties.type.const === valueAt(value, ['type'])
      : properties !== undefined && required.every((key) => valueAt(value, [key]) !== undefined);
  return choicesOf(node).find(fits) ?? node;
}

function child(node: SchemaNode, key: string | number): SchemaNode | undefined {
  const found =
    typeof key === 'number'
      ? (node.prefixItems?.[key] ?? node.items)
      : (node.properties?.[key] ?? node.additionalProperties);
  return typeof found === 'object' ? found : undefined;
}

/** The schema of one key of a case. `input` decides between kinds of geometry and of boundary. */
export function schemaAt(input: unknown, path: KeyPath): SchemaNode | undefined {
  let node: SchemaNode | undefined = ROOT;
  for (let depth = 0; node && depth < path.length; depth++) {
    node = child(node, path[depth]);
    if (node) node = narrow(node, valueAt(input, path.slice(0, depth + 1)));
  }
  return node;
}

export type Control = 'number' | 'choice' | 'switch' | 'text' | 'group' | 'value';

/** `value` takes anything that fits on a line of YAML: a number, a formula, a point, a table. */
export function controlFor(node: SchemaNode): Control {
  if (node.enum) return 'choice';
  if (node.properties) return 'group';
  if (node.type === 'number' || node.type === 'integer') return 'number';
  if (node.type === 'boolean') return 'switch';
  return node.type === 'string' ? 'text' : 'value';
}

/** The dotted names of the numbers and choices under `path`: what a study can vary. */
export function variableKeys(input: unknown, path: KeyPath = []): string[] {
  const node = schemaAt(input, path);
  if (!node || node.const !== undefined) return [];
  const kinds = [choicesOf(node).flatMap((choice) => choice.type ?? [])].flat();
  if (node.enum || kinds.includes('number') || kinds.includes('integer')) return [path.join('.')];
  const keys = Object.keys(
    node.properties ?? (path[0] === 'boundaries' && valueAt(input, path)) ?? {},
  );
  return keys.flatMap((key) => variableKeys(input, [...path, key]));
}
