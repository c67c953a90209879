import type { SecuritySchemes } from '../../api/inspection.js';
import type { Schema } from '../../api/schema.js';
import { type JsonSchema, pointerOf, type Side, toJsonSchema } from '../../schemas/json-schema.js';

/** These hold data, in which a `$ref` is only a key. */
const DATA_KEYWORDS = ['const', 'default', 'enum', 'examples', 'example'];
/** These hold schemas by name, so their keys are no keywords. */
const NAMING_KEYWORDS = ['properties', 'patternProperties', 'dependentSchemas'];
/** These would change what references mean, or are moved elsewhere. */
const DROPPED_KEYWORDS = ['$schema', '$id', 'id', '$defs', 'definitions'];
const ROOT = '';

export interface Converted {
  /** As the library gave it. */
  readonly root: JsonSchema;
  /** Makes some part of it fit for the document. Definitions move to the components as they are referred to. */
  adopt(part: unknown): unknown;
}

/** The `components` of one document. No two different things get one name. */
export class Components {
  private readonly schemas: Record<string, unknown>;
  private readonly schemes: Record<string, unknown>;
  private readonly names = new Map<string, string>();

  constructor(
    private readonly given: Record<string, Record<string, unknown>> = {},
    private readonly libraryOptions: object | undefined,
  ) {
    this.schemas = { ...given.schemas };
    this.schemes = { ...given.securitySchemes };
  }

  /** Throws if the schema does not convert. `hint` names it, should it refer to itself. */
  convert(schema: Schema, side: Side, hint: string): Converted {
    // Libraries may hand out objects that they keep, or that have a prototype.
    const root: JsonSchema = JSON.parse(JSON.stringify(toJsonSchema(schema, side, this.libraryOptions)));
    const definitions: JsonSchema = { ...Object(root.definitions), ...Object(root.$defs) };
    const definitionOf = (key: string): unknown => (key === ROOT ? root : definitions[key]);
    const rootName = [root.id, root.title].find((name) => typeof name === 'string') ?? hint;

    const nameOf = (key: string): string => {
      // Two definitions are one if they read alike, and so do all that they refer to.
      const reached = new Set([key]);
      const texts: unknown[] = [];
      for (const next of reached)
        texts.push(
          next,
          rewrite(definitionOf(next), (other) => `${reached.add(other) && other}`),
        );
      const stem = key === ROOT || /^(?:_*schema|intersection|union)?\d+$/.test(key) ? rootName : key;
      return this.define(JSON.stringify(texts), stem, side, () => adopt(definitionOf(key)));
    };
    const adopt = (part: unknown): unknown => rewrite(part, (key) => `#/components/schemas/${nameOf(key)}`);
    const refersToRoot = JSON.stringify(root).includes('"$ref":"#"');
    return { root, adopt: (part) => adopt(part === root && refersToRoot ? { $ref: '#' } : part) };
  }

  /** A reference to a schema of our own. */
  refer(name: string, schema: object): object {
    return { $ref: `#/components/schemas/${this.define(`ours ${name}`, name, 'input', () => schema)}` };
  }

  /** The name under which a security scheme stands. */
  scheme(name: string, scheme: SecuritySchemes[string]): string {
    const isFree = (other: string): boolean =>
      !Object.hasOwn(this.schemes, other) || JSON.stringify(this.schemes[other]) === JSON.stringify(scheme);
    const own = firstFree(name, isFree);
    this.schemes[own] = scheme;
    return own;
  }

  toJSON(): Record<string, Record<string, unknown>> | undefined {
    const all = Object.entries({ ...this.given, schemas: this.schemas, securitySchemes: this.schemes });
    const filled = all.filter(([, members]) => Object.keys(members).length > 0);
    return filled.length > 0 ? Object.fromEntries(filled) : undefined;
  }

  private define(identity: string, stem: string, side: Side, make: () => unknown): string {
    const known = this.names.get(identity);
    if (known) return known;
    const isFree = (name: string): boolean => !(name in this.schemas);
    const clean = stem.replace(/[^\w.-]/g, '_');
    const name = firstFree(isFree(clean) ? clean : clean + (side === 'output' ? 'Output' : 'Input'), isFree);
    // Taken before it is made, since it may refer to itself.
    this.names.set(identity, name);
    this.schemas[name] = {};
    this.schemas[name] = make();
    return name;
  }
}

export function firstFree(stem: string, isFree: (name: string) => boolean): string {
  let name = stem;
  for (let count = 2; !isFree(name); count++) name = `${stem}_${count}`;
  return name;
}

/** A copy of a schema, in which each reference starts from what `placeOf` gives for its definition. */
function rewrite(schema: unknown, placeOf: (key: string) => string): unknown {
  if (Array.isArray(schema)) return schema.map((item) => rewrite(item, placeOf));
  if (typeof schema !== 'object' || schema === null) return schema;
  const rewritten = ([keyword, value]: [string, unknown]): [string, unknown] => {
    const pointer = keyword === '$ref' ? pointerOf(value) : undefined;
    if (pointer) {
      const isDefinition = pointer[0] === '$defs' || pointer[0] === 'definitions';
      const within = (value as string).split('/').slice(isDefinition ? 3 : 1);
      return [keyword, [placeOf(isDefinition ? (pointer[1] ?? ROOT) : ROOT), ...within].join('/')];
    }
    if (DATA_KEYWORDS.includes(keyword)) return [keyword, value];
    if (!NAMING_KEYWORDS.includes(keyword)) return [keyword, rewrite(value, placeOf)];
    return [
      keyword,
      Object.fromEntries(Object.entries(Object(value)).map(([name, inner]) => [name, rewrite(inner, placeOf)])),
    ];
  };
  return Object.fromEntries(
    Object.entries(schema)
      .filter(([keyword]) => !DROPPED_KEYWORDS.includes(keyword))
      .map(rewritten),
  );
}
