import * as z from 'zod';
import { caseSchema } from './schema.js';

/** An editor must not mark "150 kPa" as wrong. */
function allowUnits({ jsonSchema }: { jsonSchema: z.core.JSONSchema.BaseSchema }): void {
  if (jsonSchema.unit) Object.assign(jsonSchema, { type: ['number', 'string'], pattern: '\\d' });
}

/** The JSON Schema of a case as a user writes it. Draft 7 is what most editors understand. */
export function caseJsonSchema(): z.core.JSONSchema.BaseSchema {
  return {
    title: 'Sonicline case',
    ...z.toJSONSchema(caseSchema, { io: 'input', target: 'draft-7', override: allowUnits }),
  };
}
