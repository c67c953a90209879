// Lists the properties of a converted schema, for the parameters, headers and form fields that are made of them.

import { type JsonSchema, resolveRef } from '../schemas/json-schema.js';

export interface SchemaProperty {
  readonly name: string;
  readonly schema: JsonSchema;
  readonly required: boolean;
}

/** The properties of an object schema, an intersection or a union. Undefined if no key is fixed. */
export function listProperties(root: JsonSchema, schema: unknown = root): SchemaProperty[] | undefined {
  const resolved = resolveRef(schema, root);
  const sides = [
    ...sidesIn(resolved).map((side) => listProperties(root, side)),
    ownProperties(resolved) ?? propertiesOfChoices(root, resolved),
  ].filter((side) => side !== undefined);
  if (sides.length === 0) return undefined;
  return joinByName(sides.flat(), 'allOf', (alike) => alike.some(({ required }) => required));
}

/** Whether a schema is a union, or an intersection with one, so that not all its properties go together. */
export function hasChoices(root: JsonSchema, schema: unknown = root): boolean {
  const resolved = resolveRef(schema, root);
  const isUnion = !resolved.properties && choicesIn(resolved).length > 0;
  return isUnion || sidesIn(resolved).some((side) => hasChoices(root, side));
}

/** Returns the members of a union, except `null`. */
export function choicesIn({ anyOf, oneOf }: JsonSchema): JsonSchema[] {
  return ((anyOf ?? oneOf ?? []) as JsonSchema[]).filter(({ type }) => type !== 'null');
}

function sidesIn({ allOf }: JsonSchema): unknown[] {
  return Array.isArray(allOf) ? allOf : [];
}

function ownProperties({ properties, required }: JsonSchema): SchemaProperty[] | undefined {
  if (!properties) return undefined;
  return Object.entries(properties).map(([name, own]) => ({
    name,
    schema: own === false ? { not: {} } : own === true ? {} : own,
    required: Array.isArray(required) && required.includes(name),
  }));
}

function propertiesOfChoices(root: JsonSchema, union: JsonSchema): SchemaProperty[] | undefined {
  const choices = choicesIn(union).map((choice) => listProperties(root, choice));
  if (choices.length === 0 || !choices.every((choice) => choice !== undefined)) return undefined;
  const isRequired = (alike: readonly SchemaProperty[]): boolean =>
    alike.length === choices.length && alike.every(({ required }) => required);
  return joinByName(choices.flat(), 'anyOf', isRequired);
}

/** Makes one property of those that share a name. If their schemas differ, `keyword` joins them. */
function joinByName(
  all: readonly SchemaProperty[],
  keyword: 'allOf' | 'anyOf',
  isRequired: (alike: readonly SchemaProperty[]) => boolean,
): SchemaProperty[] {
  return [...new Set(all.map(({ name }) => name))].map((name) => {
    const alike = all.filter((one) => one.name === name);
    const [first, ...more] = new Map(alike.map(({ schema }) => [JSON.stringify(schema), schema])).values();
    const schema = first && more.length === 0 ? first : { [keyword]: [first, ...more] };
    return { name, schema, required: isRequired(alike) };
  });
}
