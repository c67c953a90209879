import type { SecuritySchemes } from '../api/inspection.js';
import type { JsonSchema, Side } from '../schemas/json-schema.js';
import { MADE_UP } from './discriminator.js';
import { ROOT, rewrite } from './rewrite.js';

/** What libraries call a definition that has no name. */
const UNNAMED = /^(?:(?:_*schema|intersection|union)?\d+)?$/;

/** A schema that is to stand among the components. Its name is not known until all of them are. */
interface Definition {
  readonly stem: string;
  readonly isMadeUp: boolean;
  side: Side;
  /** Its text without what it says of properties that it does not know. */
  readonly likeness: string;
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
  adopter(root: JsonSchema, side: Side, hint: string): (part: JsonSchema) => JsonSchema {
    const definitions: Record<string, JsonSchema> = {
      ...Object(root.definitions),
      ...Object(root.$defs),
      [ROOT]: root,
    };
    const rootName = [root.id, root.title].find((name) => typeof name === 'string') ?? hint;

    const define = (key: string): Definition => {
      const reached = new Set([key]);
      const texts: unknown[] = [];
      for (const next of reached)
        texts.push(
          next,
          rewrite(definitions[next] ?? {}, (other, within) => [reached.add(other) && other, ...within]),
        );
      const isMadeUp = key.startsWith(MADE_UP);
      const stem = UNNAMED.test(key) ? rootName : isMadeUp ? key.replaceAll(MADE_UP, '') : key;
      return this.define(texts, { stem, isMadeUp, side }, () => adopt(definitions[key] ?? {}));
    };
    const adopt = (part: JsonSchema): JsonSchema => rewrite(part, (key, within) => new Reference(define(key), within));
    const refersToRoot = JSON.stringify(root).includes('"$ref":"#"');
    return (part) => adopt(part === root && refersToRoot ? { $ref: '#' } : part);
  }

  /** A reference to a schema of our own. */
  refer(stem: string, schema: object): JsonSchema {
    return { $ref: new Reference(this.define(stem, { stem, isMadeUp: true, side: 'output' }, () => schema)) };
  }

  /** The name under which a security scheme stands. */
  scheme(name: string, scheme: SecuritySchemes[string]): string {
    const isFree = (other: string): boolean =>
      !Object.hasOwn(this.schemes, other) || JSON.stringify(this.schemes[other]) === JSON.stringify(scheme);
    const own = firstFree(name, isFree);
    this.schemes[own] = scheme;
    return own;
  }

  /**
   * Names the definitions, and gives them by name. What a schema takes has the first claim to its name. What it gives
   * shares that component if the two differ only in `additionalProperties`, and otherwise gets `Output` after the name.
   */
  nameAll(reserved: readonly string[]): Record<string, unknown> {
    const all = [...this.definitions.values()];
    const rankOf = ({ isMadeUp, side }: Definition): number => (isMadeUp ? 2 : 0) + (side === 'input' ? 0 : 1);
    const owners = new Map<string, Definition | null>(reserved.map((name) => [name, null]));
    const inputs = new Map<string, Definition>();
    const isFree = (name: string): boolean => !owners.has(name);

    for (const definition of all.toSorted((one, other) => rankOf(one) - rankOf(other))) {
      const { side, likeness } = definition;
      const stem = definition.stem.replace(/[^\w.-]/g, '_');
      const twin = side === 'output' ? inputs.get(likeness) : undefined;
      definition.name =
        twin?.name ?? firstFree(isFree(stem) ? stem : stem + (side === 'input' ? 'Input' : 'Output'), isFree);
      if (!twin) owners.set(definition.name, definition);
      if (side === 'input' && !inputs.has(likeness)) inputs.set(likeness, definition);
    }
    return Object.fromEntries(
      all.filter((one) => owners.get(one.name) === one).map(({ name, schema }) => [name, schema]),
    );
  }

  private define(
    text: unknown,
    fields: Pick<Definition, 'stem' | 'isMadeUp' | 'side'>,
    make: () => unknown,
  ): Definition {
    const identity = JSON.stringify(text);
    const known = this.definitions.get(identity);
    if (known && fields.side === 'input') known.side = 'input';
    if (known) return known;
    const likeness = identity.replace(/,"additionalProperties":(?:false|true|\{\})/g, '');
    const definition: Definition = { ...fields, likeness, schema: {}, name: '' };
    // Noted before it is made, since it may refer to itself.
    this.definitions.set(identity, definition);
    definition.schema = make();
    return definition;
  }
}

export function firstFree(stem: string, isFree: (name: string) => boolean): string {
  let name = stem;
  for (let count = 2; !isFree(name); count++) name = `${stem}_${count}`;
  return name;
}
