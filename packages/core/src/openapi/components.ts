import type { SecuritySchemes } from '../api/inspection.js';
import { type InputOrOutput, type JsonSchema, referenceTo } from '../schemas/json-schema.js';
import { GENERATED_PREFIX } from './discriminator.js';
import { allSchemasIn, ROOT_KEY, rewriteRefs, type Schemas, schemasUnder } from './subschemas.js';

/** Matches the names that schema libraries generate for unnamed definitions, such as `__schema0`. */
const UNNAMED = /^(?:(?:_*schema|intersection|union)?\d+)?$/;

/** A schema for `components.schemas`. Its `name` is assigned last, once all the schemas are known. */
interface Definition {
  readonly baseName: string;
  readonly isGenerated: boolean;
  side: InputOrOutput;
  /**
   * The schema as JSON, without `additionalProperties`. The input and output forms of one schema often differ only in
   * that keyword. If this text is equal for both, they can share one component.
   */
  readonly looseText: string;
  /** Where in `looseText` the schema has `additionalProperties: false`. */
  readonly closedAt: readonly number[];
  schema: unknown;
  name: string;
}

/** The value of a `$ref`. It becomes a string only in `JSON.stringify`, after the component has been named. */
class Reference {
  constructor(
    private readonly definition: Definition,
    private readonly within: readonly string[] = [],
  ) {}

  toJSON(): string {
    return referenceTo(['components', 'schemas', this.definition.name, ...this.within]);
  }
}

/** Collects the schemas and security schemes of one document, and gives each distinct one a unique name. */
export class Components {
  readonly schemes: Record<string, unknown>;
  /** Keyed by the JSON of the schema and of all definitions it refers to, so that equal schemas are stored once. */
  private readonly definitions = new Map<string, Definition>();

  constructor(givenSchemes: object | undefined) {
    this.schemes = { ...givenSchemes };
  }

  /**
   * Returns a function that prepares any part of `root` for the document, moving the `$defs` that it refers to into the
   * components. `hint` is the name for definitions that have none. `marks` are keywords to add to each result.
   */
  embedderFor(
    root: JsonSchema,
    side: InputOrOutput,
    hint: string,
    marks: JsonSchema,
  ): (part: JsonSchema) => JsonSchema {
    const definitions: Schemas = {
      ...schemasUnder(root, 'definitions'),
      ...schemasUnder(root, '$defs'),
      [ROOT_KEY]: root,
    };
    const rootName = [root.id, root.title].find((name) => typeof name === 'string') ?? hint;

    const define = (key: string): Definition => {
      const reached = new Set([key]);
      const texts: unknown[] = [];
      const reach = (other: string, within: string[]): unknown => [reached.add(other) && other, ...within];
      for (const next of reached) texts.push(next, rewriteRefs(definitions[next] ?? {}, reach));
      const isGenerated = key.startsWith(GENERATED_PREFIX);
      const baseName = UNNAMED.test(key) ? rootName : isGenerated ? key.replaceAll(GENERATED_PREFIX, '') : key;
      return this.define(texts, { baseName, isGenerated, side }, () => embed(definitions[key] ?? {}));
    };
    const embed = (part: JsonSchema): JsonSchema => ({
      ...rewriteRefs(part, (key, within) => new Reference(define(key), within)),
      ...marks,
    });
    const refersToRoot = allSchemasIn(root).some(({ $ref }) => $ref === '#');
    return (part) => embed(part === root && refersToRoot ? { $ref: '#' } : part);
  }

  /** Adds one of truecast's own schemas, such as `InvalidInput`, and returns a `$ref` to it. */
  referTo(baseName: string, schema: object): JsonSchema {
    return {
      $ref: new Reference(this.define(baseName, { baseName, isGenerated: true, side: 'output' }, () => schema)),
    };
  }

  /** Adds a security scheme and returns its name, with a suffix such as `_2` if a different scheme has that name. */
  addScheme(name: string, scheme: SecuritySchemes[string]): string {
    const isFree = (other: string): boolean =>
      !Object.hasOwn(this.schemes, other) || JSON.stringify(this.schemes[other]) === JSON.stringify(scheme);
    const own = firstFreeName(name, isFree);
    this.schemes[own] = scheme;
    return own;
  }

  /**
   * Names the collected schemas, and returns them by name. A schema's request (input) form has first pick of a name.
   * Its response (output) form shares that component if they differ only in `additionalProperties`, and otherwise gets
   * a suffix: `UserOutput`.
   */
  assignNames(reserved: readonly string[]): Record<string, unknown> {
    const all = [...this.definitions.values()];
    const rankOf = ({ isGenerated, side }: Definition): number => (isGenerated ? 2 : 0) + (side === 'input' ? 0 : 1);
    const owners = new Map<string, Definition | null>(reserved.map((name) => [name, null]));
    const inputs: Definition[] = [];
    const isFree = (name: string): boolean => !owners.has(name);

    for (const definition of all.toSorted((one, other) => rankOf(one) - rankOf(other))) {
      const { side } = definition;
      const baseName = definition.baseName.replace(/[^\w.-]/g, '_') || 'Schema';
      const sameInput = side === 'output' ? inputs.find((input) => alsoDescribes(input, definition)) : undefined;
      definition.name =
        sameInput?.name ??
        firstFreeName(isFree(baseName) ? baseName : baseName + (side === 'input' ? 'Input' : 'Output'), isFree);
      if (!sameInput) owners.set(definition.name, definition);
      if (side === 'input') inputs.push(definition);
    }
    return Object.fromEntries(
      all.filter((one) => owners.get(one.name) === one).map(({ name, schema }) => [name, schema]),
    );
  }

  private define(
    text: unknown,
    fields: Pick<Definition, 'baseName' | 'isGenerated' | 'side'>,
    make: () => unknown,
  ): Definition {
    const identity = JSON.stringify(text);
    const known = this.definitions.get(identity);
    if (known && fields.side === 'input') known.side = 'input';
    if (known) return known;
    const definition: Definition = { ...fields, ...loosen(identity), schema: {}, name: '' };
    // Store the definition before building its schema, since a recursive schema refers to itself.
    this.definitions.set(identity, definition);
    definition.schema = make();
    return definition;
  }
}

function loosen(text: string): Pick<Definition, 'looseText' | 'closedAt'> {
  const closedAt: number[] = [];
  let removed = 0;
  const looseText = text.replace(/,"additionalProperties":(?:false|true|\{\})/g, (keyword, at: number) => {
    if (keyword.endsWith('false')) closedAt.push(at - removed);
    removed += keyword.length;
    return '';
  });
  return { looseText, closedAt };
}

/** Whether an input's component is true of an output too. A strict input is not, if the output has more keys. */
function alsoDescribes(input: Definition, output: Definition): boolean {
  return input.looseText === output.looseText && input.closedAt.every((at) => output.closedAt.includes(at));
}

export function firstFreeName(baseName: string, isFree: (name: string) => boolean): string {
  let name = baseName;
  for (let count = 2; !isFree(name); count++) name = `${baseName}_${count}`;
  return name;
}
