import type { SecuritySchemes } from '../api/inspection.js';
import type { JsonSchema, Side } from '../schemas/json-schema.js';
import { GENERATED_PREFIX } from './discriminator.js';
import { ROOT_KEY, rewriteRefs } from './subschemas.js';

/** What libraries call a definition that has no name. */
const UNNAMED = /^(?:(?:_*schema|intersection|union)?\d+)?$/;

/** A schema that is to stand among the components. Its name is not known until all of them are. */
interface Definition {
  readonly baseName: string;
  readonly isGenerated: boolean;
  side: Side;
  /** Its text without what it says of properties that it does not know. */
  readonly looseText: string;
  schema: unknown;
  name: string;
}

/** The value of a `$ref`, which is spelt out as the document is written. */
class Reference {
  constructor(
    private readonly definition: Definition,
    private readonly within: readonly string[] = [],
  ) {}

  toJSON(): string {
    return ['#/components/schemas', this.definition.name, ...this.within].join('/');
  }
}

/** The schemas and the security schemes of one document. No two different things get one name. */
export class Components {
  readonly schemes: Record<string, unknown>;
  /** By their text, and that of all that they refer to. */
  private readonly definitions = new Map<string, Definition>();

  constructor(givenSchemes: object | undefined) {
    this.schemes = { ...givenSchemes };
  }

  /**
   * Gives a function that makes a part of a converted schema fit for the document. Definitions move to the components as
   * they are referred to. `hint` names those that have no name.
   */
  embedderFor(root: JsonSchema, side: Side, hint: string): (part: JsonSchema) => JsonSchema {
    const definitions: Record<string, JsonSchema> = {
      ...Object(root.definitions),
      ...Object(root.$defs),
      [ROOT_KEY]: root,
    };
    const rootName = [root.id, root.title].find((name) => typeof name === 'string') ?? hint;

    const define = (key: string): Definition => {
      const reached = new Set([key]);
      const texts: unknown[] = [];
      for (const next of reached)
        texts.push(
          next,
          rewriteRefs(definitions[next] ?? {}, (other, within) => [reached.add(other) && other, ...within]),
        );
      const isGenerated = key.startsWith(GENERATED_PREFIX);
      const baseName = UNNAMED.test(key) ? rootName : isGenerated ? key.replaceAll(GENERATED_PREFIX, '') : key;
      return this.define(texts, { baseName, isGenerated, side }, () => embed(definitions[key] ?? {}));
    };
    const embed = (part: JsonSchema): JsonSchema =>
      rewriteRefs(part, (key, within) => new Reference(define(key), within));
    const refersToRoot = JSON.stringify(root).includes('"$ref":"#"');
    return (part) => embed(part === root && refersToRoot ? { $ref: '#' } : part);
  }

  /** A reference to a schema of our own. */
  referTo(baseName: string, schema: object): JsonSchema {
    return {
      $ref: new Reference(this.define(baseName, { baseName, isGenerated: true, side: 'output' }, () => schema)),
    };
  }

  /** The name under which a security scheme stands. */
  addScheme(name: string, scheme: SecuritySchemes[string]): string {
    const isFree = (other: string): boolean =>
      !Object.hasOwn(this.schemes, other) || JSON.stringify(this.schemes[other]) === JSON.stringify(scheme);
    const own = firstFreeName(name, isFree);
    this.schemes[own] = scheme;
    return own;
  }

  /**
   * Names the definitions, and gives them by name. What a schema takes has the first claim to its name. What it gives
   * shares that component if the two differ only in `additionalProperties`, and otherwise gets `Output` after the name.
   */
  assignNames(reserved: readonly string[]): Record<string, unknown> {
    const all = [...this.definitions.values()];
    const rankOf = ({ isGenerated, side }: Definition): number => (isGenerated ? 2 : 0) + (side === 'input' ? 0 : 1);
    const owners = new Map<string, Definition | null>(reserved.map((name) => [name, null]));
    const inputs = new Map<string, Definition>();
    const isFree = (name: string): boolean => !owners.has(name);

    for (const definition of all.toSorted((one, other) => rankOf(one) - rankOf(other))) {
      const { side, looseText } = definition;
      const baseName = definition.baseName.replace(/[^\w.-]/g, '_');
      const sameInput = side === 'output' ? inputs.get(looseText) : undefined;
      definition.name =
        sameInput?.name ??
        firstFreeName(isFree(baseName) ? baseName : baseName + (side === 'input' ? 'Input' : 'Output'), isFree);
      if (!sameInput) owners.set(definition.name, definition);
      if (side === 'input' && !inputs.has(looseText)) inputs.set(looseText, definition);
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
    const looseText = identity.replace(/,"additionalProperties":(?:false|true|\{\})/g, '');
    const definition: Definition = { ...fields, looseText, schema: {}, name: '' };
    // Noted before it is made, since it may refer to itself.
    this.definitions.set(identity, definition);
    definition.schema = make();
    return definition;
  }
}

export function firstFreeName(baseName: string, isFree: (name: string) => boolean): string {
  let name = baseName;
  for (let count = 2; !isFree(name); count++) name = `${baseName}_${count}`;
  return name;
}
