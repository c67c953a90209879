import { STATUS_CODES } from 'node:http';
import type { Schema } from '../../api/schema.js';
import { isOptions } from '../../declaring/route-options.js';
import { validates } from '../../schemas/contract.js';
import { propertiesOf, type Side } from '../../schemas/json-schema.js';
import { isThenable } from '../../schemas/soon.js';
import { routesFor } from '../../table/entry.js';
import type { Step } from '../../table/step.js';
import { type Passed, stepsBefore } from '../describe.js';
import type { Listed } from '../listing.js';
import type { Components, Converted } from './components.js';
import type { Template } from './templates.js';

type Fields = Record<string, unknown>;

const PROBLEM = {
  type: 'object',
  properties: {
    type: { type: 'string' },
    title: { type: 'string' },
    status: { type: 'integer' },
    detail: { type: 'string' },
    errors: {
      type: 'array',
      items: {
        type: 'object',
        properties: {
          in: { type: 'string', enum: ['params', 'query', 'headers', 'body'] },
          path: { type: 'array', items: { type: ['string', 'integer'] } },
          message: { type: 'string' },
        },
        required: ['in', 'path', 'message'],
      },
    },
  },
  required: ['title', 'status', 'detail', 'errors'],
};

/** Writes the operation of one route, for one method and one template. */
export class Operation {
  private readonly schemas: Partial<Record<string, Schema>>;
  private readonly passed: readonly Passed[];

  constructor(
    private readonly listed: Listed,
    method: string,
    private readonly template: Template,
    private readonly components: Components,
    private readonly report: (message: string) => void,
  ) {
    // What `route().all()` was given holds for the verbs after it.
    const contracts = routesFor(listed.form.entry, method).map(({ contract }) => contract);
    this.schemas = Object.assign({}, ...contracts.filter(validates).map(({ schemas }) => schemas));
    this.passed = stepsBefore(listed, method, [template.variant]);
  }

  /** `names` are those that the path gives the template's captures. */
  write(operationId: string | undefined, names: readonly string[]): Fields {
    const parameters = [
      ...this.pathParameters(names),
      ...this.parameters('query', 'query'),
      ...this.parameters('headers', 'header'),
    ];
    const fields = {
      operationId,
      parameters: parameters.length > 0 ? parameters : undefined,
      requestBody: this.requestBody(),
      responses: this.responses(),
      security: this.security(),
    };
    const written = Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
    return merged(written, this.listed.route.contract?.openapi || {});
  }

  private pathParameters(names: readonly string[]): Fields[] {
    const { captures } = this.template;
    const converted = this.convert(this.schemas.params, 'input', 'params');
    const { properties = {}, required = [] } = (converted && propertiesOf(converted.root, converted.root)) ?? {};
    const missing = required.filter((name) => !captures.some((capture) => capture.name === name));
    if (missing.length > 0)
      this.report(`The params schema requires ${missing.join(' and ')}, which the path does not have.`);

    return captures.map(({ name, constraint, isRead }, at) => {
      const own =
        isRead && Object.hasOwn(properties, name) ? (converted?.adopt(properties[name]) as Fields) : { type: 'string' };
      const pattern = constraint && { pattern: `^(?:${constraint.source})$` };
      const schema =
        pattern && 'pattern' in own ? { allOf: [own, { type: 'string', ...pattern }] } : { ...own, ...pattern };
      return { name: names[at], in: 'path', required: true, schema };
    });
  }

  private parameters(part: 'query' | 'headers', place: string): Fields[] {
    const converted = this.convert(this.schemas[part], 'input', part);
    const object = converted && propertiesOf(converted.root, converted.root);
    if (converted && !object) this.report(`The ${part} schema has no fixed properties, so it gives no parameters.`);
    return Object.entries(object?.properties ?? {}).map(([name, schema]) => ({
      name,
      in: place,
      required: object?.required.includes(name),
      schema: converted?.adopt(schema),
    }));
  }

  private requestBody(): Fields | undefined {
    const { body } = this.schemas;
    if (!body) return undefined;
    const converted = this.convert(body, 'input', 'body');
    const type = JSON.stringify(converted?.root ?? '').includes('"format":"binary"')
      ? 'multipart/form-data'
      : 'application/json';
    return { required: !takesNothing(body), content: { [type]: { schema: converted?.adopt(converted.root) ?? {} } } };
  }

  private responses(): Fields {
    const described = (status: string): Fields => ({ description: STATUS_CODES[status] ?? 'Any other answer' });
    const given = Object.entries(this.listed.route.contract?.responses ?? {});
    const responses: Fields = given.length > 0 ? {} : { default: { description: "The handler's answer" } };

    const steps = this.passed.map(({ step }) => step);
    if (steps.some(({ security }) => security)) responses[401] = described('401');
    if (steps.some(mayRefuse)) responses[403] = described('403');
    if (Object.keys(this.schemas).length > 0) {
      const isOurs = !this.listed.branch.onInvalid;
      const content = isOurs && {
        content: { 'application/problem+json': { schema: this.components.refer('InvalidInput', PROBLEM) } },
      };
      for (const status of this.schemas.body ? ['400', '415'] : ['400'])
        responses[status] = { ...described(status), ...content };
    }
    for (const [status, schema] of given) {
      const converted = this.convert(schema ?? undefined, 'output', `${status} response`);
      const content = schema && { content: { 'application/json': { schema: converted?.adopt(converted.root) ?? {} } } };
      responses[status] = merged((responses[status] as Fields) ?? described(status), { ...content });
    }
    return responses;
  }

  private security(): Fields[] | undefined {
    const requirementOf = (passed: readonly Passed[]): Fields =>
      Object.fromEntries(
        passed.flatMap(({ step }) =>
          Object.entries(step.security ?? {}).map(([name, scheme]) => [this.components.scheme(name, scheme), []]),
        ),
      );
    const unloaded = this.passed.find(({ step }) => step.kind === 'unloaded');
    if (unloaded)
      this.report(`The module ${unloaded.step.name} is not loaded, so its security is not known. Await ready() first.`);
    const all = requirementOf(this.passed);
    const sure = requirementOf(this.passed.filter(({ isSure }) => isSure));
    const unsure = Object.keys(all).filter((name) => !(name in sure));
    if (unsure.length === 0) return Object.keys(all).length > 0 ? [all] : undefined;
    this.report(`Only some of its paths need ${unsure.join(' and ')}, so that is given as a choice.`);
    return [all, sure];
  }

  private convert(schema: Schema | undefined, side: Side, what: string): Converted | undefined {
    if (!schema) return undefined;
    const words = `${this.listed.route.name ?? ''} ${what}`.split(/[^A-Za-z\d]+/);
    try {
      const converted = this.components.convert(
        schema,
        side,
        words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(''),
      );
      const blank = blankIn(converted.root, 'the value');
      if (blank) this.report(`The ${what} schema does not convert in full: it says nothing of ${blank}.`);
      return converted;
    } catch (error) {
      this.report(`The ${what} schema does not convert. ${String(Object(error).message).split('\n')[0]}`);
      return undefined;
    }
  }
}

function mayRefuse({ kind, role, call, security }: Step): boolean {
  return security !== undefined || kind === 'gate' || (kind === 'either' && (role === 'group' || call.length > 0));
}

function takesNothing(schema: Schema): boolean {
  try {
    const result = schema['~standard'].validate(undefined);
    if (isThenable(result)) result.then(undefined, () => {});
    return !isThenable(result) && !Object(result).issues;
  } catch {
    return false;
  }
}

/** Converters give `{}` for what they cannot express. */
function blankIn(schema: unknown, name: string): string | undefined {
  if (!isOptions(schema)) return undefined;
  const { $schema, $defs, ...keywords } = schema as Fields;
  if (Object.keys(keywords).length === 0) return name;
  const inner = [
    ...Object.entries({ ...Object($defs), ...Object(keywords.properties) }),
    [name, keywords.items] as const,
  ];
  return inner.map(([key, value]) => blankIn(value, key)).find(Boolean);
}

/** Objects are merged at every depth, and parameters by their name and place. Anything else is replaced. */
export function merged(base: Fields, given: Readonly<Fields>): Fields {
  const result = { ...base };
  for (const [key, value] of Object.entries(given)) {
    const old = result[key];
    if (key === 'parameters' && Array.isArray(old) && Array.isArray(value)) {
      const isSame = (one: Fields, other: Fields): boolean => one.name === other.name && one.in === other.in;
      const added = value.filter((one) => !old.some((other) => isSame(one, other)));
      result[key] = [...old.map((one) => merged(one, value.find((other) => isSame(one, other)) ?? {})), ...added];
    } else result[key] = isOptions(old) && isOptions(value) ? merged(old as Fields, value as Fields) : value;
  }
  return result;
}
