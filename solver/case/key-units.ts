import * as z from 'zod';
import { valueAt, type KeyPath } from './keys.js';
import { caseSchema } from './schema.js';
import type { Unit } from '../schema/units.js';

type Node = z.core.JSONSchema.JSONSchema;

/** Made only for a case that has a value which is no plain number. */
let root: Node | undefined;

const choices = (node: Node): Node[] => (node.anyOf ?? node.oneOf)?.flatMap(choices) ?? [node];

function children(node: Node, step: string): Node[] {
  const { properties, additionalProperties, prefixItems, items } = node;
  const child = valueAt(properties ?? prefixItems, [step]) ?? additionalProperties ?? items;
  return typeof child === 'object' ? choices(child as Node) : [];
}

/** The unit in which a key is held. That of a time depends on the case, and is unknown without it. */
export function unitAt(path: KeyPath, input?: unknown): Unit | undefined {
  const inSeconds = input && (valueAt(input, ['time', 'unit']) ?? 'seconds') === 'seconds';
  if (path[0] === 'time' && !inSeconds) return undefined;
  root ??= z.toJSONSchema(caseSchema, { io: 'input' });
  const nodes = path.reduce<Node[]>(
    (found, step) => found.flatMap((node) => children(node, String(step))),
    [root],
  );
  return nodes.find((node) => node.unit)?.unit as Unit | undefined;
}
