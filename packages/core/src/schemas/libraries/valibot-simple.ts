import { type Check, REFUSED, readSimpleSchema, type SimpleSchema } from './simple-schema.js';
import type { ValibotNode } from './valibot-shape.js';

const OTHER_TYPES = ['date', 'null', 'enum', 'picklist', 'literal'];
/** The actions that call a function of the app's: `check`, `rawCheck`, `everyItem` and the like. */
const CALLS_APP = /check|_item$/;

export function simpleSchemaOfValibot(schema: ValibotNode): SimpleSchema | undefined {
  return readSimpleSchema(schema, (node, inside, object) => {
    const { type, item, wrapped, entries, literal } = node;
    const rules = actionsOf(node).filter(({ kind }) => kind !== 'metadata');
    const isRule = ({ kind, type }: ValibotNode): boolean => kind === 'validation' && !CALLS_APP.test(type);
    const addsValue = node.default !== undefined || 'fallback' in node;
    if (node.async || addsValue || !rules.every(isRule) || typeof literal === 'bigint') return undefined;
    if (type === 'number' && rules.length === 1 && rules[0]?.type.endsWith('integer')) return { type: 'integer' };
    if (OTHER_TYPES.includes(type)) return { type: 'other', check: checkBy(node) };

    const check = rules.length > 0 ? checkBy(node) : undefined;
    if (type === 'string' || type === 'number' || type === 'boolean') return { type, check };
    if (type === 'array') return item && { type, inner: inside(item), check };
    if (type === 'optional' || type === 'nullable') return wrapped && { type, inner: inside(wrapped), check };
    if (type === 'nullish')
      return wrapped && { type: 'optional', inner: { type: 'nullable', inner: inside(wrapped) }, check };
    return type === 'object' && entries ? { ...object(entries), check } : undefined;
  });
}

/** What follows the first schema of a pipe, which may itself be a pipe. */
function actionsOf({ pipe: [first, ...actions] = [] }: ValibotNode): ValibotNode[] {
  return first ? [...actionsOf(first), ...actions] : [];
}

function checkBy(node: ValibotNode): Check {
  const standard = node['~standard'];
  return (value) => {
    const result = standard.validate(value);
    return result.issues ? REFUSED : result.value;
  };
}
