// Leaves out of a value the fields that its schema does not name. Yup and ArkType keep them, and so does any library in
// a value that it hands on as it is, such as a default. An object is copied only if something in it changes.

import { isDeepStrictEqual } from 'node:util';
import { getOrInsert } from '../matcher/cache.js';
import { BodyPath } from './body-path.js';
import { type Container, containersFor, shapeInside, takesWhole } from './containers.js';
import type { Side } from './libraries/simple-schema.js';
import { isObject, isPlainObject, setField } from './plain-object.js';
import { type AcceptedType, type Shape, UNREADABLE_SHAPE } from './shape.js';

const SEVERAL_MEMBERS =
  'fits several members of a union, which name different fields, and its library does not choose one. Give each ' +
  'member a field that rules the others out, or pass only the fields of one';

export class NamedFields {
  protected readonly path = new BodyPath();
  /** What each member of a union has made of an object. Without it, nested unions would take exponential time. */
  private tried: Map<object, Map<Container, unknown>> | undefined;

  /** A request may keep what any accepting member of a union names. A response that fits several is an error. */
  constructor(private readonly side: Side) {}

  visit(value: unknown, shape: Shape): unknown {
    return isObject(value) ? this.visitObject(value, shape(value, this.path.parent)) : value;
  }

  protected visitObject(value: object, accepted: readonly AcceptedType[]): unknown {
    const hasFields = Array.isArray(value) || (this.side === 'request' ? isPlainObject(value) : true);
    if (!hasFields || accepted.some((type) => takesWhole(type, value))) return value;
    const containers = containersFor(value, accepted);
    return containers.length > 0 ? this.visitUnion(value, containers) : value;
  }

  /** Whether the object may still have the fields of a member of a union that did not accept it. */
  protected mayHaveOtherFields(_value: object, members: readonly Container[]): boolean {
    return members.every((member) => 'accepts' in member && member.accepts);
  }

  protected visitUnion(value: object, members: readonly Container[]): unknown {
    if (members.length === 1 || !this.mayHaveOtherFields(value, members)) return this.visitInside(value, members);
    const accepting = members.filter((member) => !('accepts' in member) || (member.accepts?.(value) ?? true));
    const candidates = accepting.length > 0 ? accepting : members;
    if (this.side === 'request') return this.visitInside(value, candidates);
    this.tried ??= new Map();
    const tried = getOrInsert(this.tried, value, () => new Map());
    const [first, ...others] = candidates.map((one) => getOrInsert(tried, one, () => this.visitInside(value, [one])));
    if (others.every((other) => isDeepStrictEqual(other, first))) return first;
    throw this.path.error(SEVERAL_MEMBERS);
  }

  /** `value` is an array or an object. Like JSON, this reads only own enumerable fields, and leaves functions out. */
  protected visitInside(value: object, containers: readonly Container[]): unknown {
    if (Array.isArray(value)) {
      let items: unknown[] | undefined;
      for (let at = 0; at < value.length; at++) {
        const item = this.visitAt(value, at, value[at], shapeInside(containers, at, value.length) ?? UNREADABLE_SHAPE);
        if (item === value[at]) continue;
        items ??= [...value];
        items[at] = item;
      }
      return items ?? value;
    }
    const fields = value as Record<string, unknown>;
    const keys = Object.keys(fields);
    let copy: Record<string, unknown> | undefined = isPlainObject(fields) ? undefined : {};
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at] as string;
      const shape = shapeInside(containers, key);
      const given = shape && fields[key];
      const isKept = shape !== null && typeof given !== 'function';
      const field = isKept ? this.visitAt(fields, key, given, shape) : undefined;
      if (!copy && isKept && field === given) continue;
      if (!copy) {
        copy = {};
        for (const earlier of keys.slice(0, at)) setField(copy, earlier, fields[earlier]);
      }
      if (isKept) setField(copy, key, field);
    }
    return copy ?? value;
  }

  private visitAt(parent: object, key: string | number, value: unknown, shape: Shape): unknown {
    if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
    this.path.enter(parent, key);
    const result = this.visit(value, shape);
    this.path.leave();
    return result;
  }
}
