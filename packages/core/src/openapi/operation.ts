import type { ResponseOptions } from '../api/options.js';
import type { InputPart, Schema } from '../api/schema.js';
import { type PrecedingStep, stepsBefore } from '../inspection/describe.js';
import { captureNamesOf, routesFor } from '../router/table/entry.js';
import type { RouterSettings } from '../router/table/settings.js';
import type { Contract } from '../schemas/contract.js';
import type { JsonSchema } from '../schemas/json-schema.js';
import { fieldsOf } from '../schemas/plain-object.js';
import { isFormType } from '../schemas/replies/media-type.js';
import { responseFor } from '../schemas/replies/validate-reply.js';
import { acceptsUndefined } from '../schemas/schema.js';
import { type BodyParserTypes, bodyContentOf, contentOf, type InferredMediaTypes, inferBodyTypes } from './content.js';
import type { JsonObject, SchemaConverter } from './converter.js';
import type { Endpoint } from './endpoints.js';
import { reportIgnoredHeaders } from './ignored-headers.js';
import { deepMerge, withSchemasConverted } from './overrides.js';
import { parametersOf, pathParameters } from './parameters.js';
import { INVALID_INPUT, responseOf } from './responses.js';
import { isIntentionallyPublic, refusalStatusesOf, securityOf } from './security.js';

/** Builds the OpenAPI operation for one route, method and path template. */
export class OperationWriter {
  private readonly contracts: readonly Contract[];
  private readonly schemas: Partial<Record<InputPart, Schema>>;
  private readonly preceding: readonly PrecedingStep[];
  /** The `responses` and `openapi` options of the route's router and its parents, root first. */
  private readonly common: readonly RouterSettings['common'][];
  private readonly overrides: JsonObject;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly converter: SchemaConverter,
  ) {
    const { mounted, method, template } = endpoint;
    // Schemas given to `route().all()` also apply to the methods chained after it.
    this.contracts = routesFor(mounted.pattern.entry, method).flatMap(({ contract }) => contract ?? []);
    this.schemas = Object.assign({}, ...this.contracts.map(({ schemas }) => schemas));
    this.preceding = stepsBefore(mounted, method, [template.variant]);
    this.common = mounted.router.commonFor(mounted.route);
    const layers = [...this.common, mounted.route.contract].map((one) =>
      withSchemasConverted(converter, one?.openapi || {}),
    );
    const tags = [...new Set(layers.flatMap(({ tags = [] }) => tags))];
    this.overrides = { ...layers.reduce(deepMerge), ...(tags.length > 0 && { tags }) };
  }

  /** `names` are the path's parameters. `hasGlobalSecurity` is true if the document has a top-level `security`. */
  write(operationId: string | undefined, names: readonly string[], hasGlobalSecurity: boolean): JsonObject {
    const { converter, schemas, preceding, overrides } = this;
    const { mounted, method, template } = this.endpoint;
    const parameters = [
      ...pathParameters(converter, schemas.params, template, names),
      ...parametersOf(converter, schemas.query, 'query'),
      ...parametersOf(converter, schemas.headers, 'headers'),
      ...parametersOf(converter, schemas.cookies, 'cookies'),
    ];
    const isPublic = (): boolean =>
      hasGlobalSecurity && isIntentionallyPublic(mounted, method, template.variant, preceding);
    const fields = {
      operationId,
      parameters: parameters.length > 0 ? parameters : undefined,
      requestBody: this.requestBody(),
      responses: this.responses(),
      security: securityOf(converter, preceding) ?? (isPublic() ? [] : undefined),
    };
    const given =
      Array.isArray(overrides.parameters) &&
      overrides.parameters.flatMap((one) => this.renamePathParameter(one, names));
    const operation = deepMerge(fields, given ? { ...overrides, parameters: given } : overrides);
    reportIgnoredHeaders(operation, converter.report);
    return operation;
  }

  private requestBody(): JsonObject | undefined {
    const { body } = this.schemas;
    const declared = this.contracts.findLast(({ bodyTypes }) => bodyTypes.length > 0)?.bodyTypes ?? [];
    if (!body) return declared.length > 0 ? { content: contentOf(declared, undefined, false) } : undefined;
    const explicitTypes = [...declared, ...mediaTypesIn(this.overrides.requestBody)];
    const typesFor = (root: JsonSchema | undefined): InferredMediaTypes =>
      explicitTypes.length > 0 ? { types: explicitTypes, isGuess: false } : inferBodyTypes(root, this.parsers());
    const isForm = (root: JsonSchema): boolean => typesFor(root).types.every(isFormType);
    const converted = this.converter.convert(body, 'input', 'body', isForm);
    const { types, isGuess } = typesFor(converted?.root);
    if (isGuess)
      this.converter.report(
        `The media type of the body is a guess, ${types.join(' or ')}. Say which it is in the option bodyType.`,
      );
    return { required: !acceptsUndefined(body), content: bodyContentOf(types, converted, this.converter.report) };
  }

  private parsers(): BodyParserTypes {
    const { router, pattern } = this.endpoint.mounted;
    const ownSteps = pattern.entry.routes.flatMap(({ steps }) => steps);
    const typesOf = (isOwn: boolean): string[] =>
      this.preceding.flatMap(
        ({ step }) => (ownSteps.includes(step) === isOwn && router.node.host.parsedType?.(step.original)) || [],
      );
    return { own: typesOf(true), shared: typesOf(false) };
  }

  private responses(): JsonObject {
    const { router, route } = this.endpoint.mounted;
    const own = route.contract?.responses ?? {};
    const inherited = this.common.map(({ responses }) => responses);
    const given: Record<string, ResponseOptions> = Object.assign({}, ...inherited, own);
    const responses: Record<string, JsonObject> =
      Object.keys(own).length > 0 ? {} : { default: { description: 'The response' } };

    const { refusals, onInvalid } = router.optionsFor(route);
    const goesToErrorHandler = refusals === 'error';
    const invalid = this.schemas.body ? [400, 415] : Object.keys(this.schemas).length > 0 ? [400] : [];
    for (const status of [...this.preceding.flatMap(({ step }) => refusalStatusesOf(step)), ...invalid]) {
      const isProblemJson = invalid.includes(status) && !goesToErrorHandler && !onInvalid;
      const schema = isProblemJson && this.converter.components.referTo('InvalidInput', INVALID_INPUT);
      responses[status] = schema ? { content: { 'application/problem+json': { schema } } } : {};
      // With `refusals: 'error'`, the app's error handler sends this status. Unless the app documents that exact
      // status, describe it with the app's `4XX` or `default` response.
      const usual = goesToErrorHandler && !Object.hasOwn(given, status) && responseFor(given, status);
      if (usual) given[status] = { ...usual, description: undefined };
    }
    for (const [status, response] of Object.entries(given)) {
      const types = mediaTypesIn(fieldsOf(this.overrides.responses)[status]);
      responses[status] = deepMerge(responses[status] ?? {}, responseOf(this.converter, status, response, types));
    }
    return responses;
  }

  /**
   * Renames a path parameter from the route's `openapi` option to the name in the document's path. They can differ, as
   * `/users/:id` and `/users/:name` share one path. Returns `[]` if the path has no such parameter.
   */
  private renamePathParameter(parameter: JsonObject, names: readonly string[]): JsonObject[] {
    const { mounted, template } = this.endpoint;
    if (parameter?.in !== 'path') return [parameter];
    const name = String(parameter.name);
    const own = names[template.captures.findIndex((capture) => capture.isInParams && capture.name === name)];
    if (own !== undefined || names.includes(name)) return [{ ...parameter, name: own ?? name }];
    // Do not report an optional capture such as `:id?`, which appears in only some of the route's paths.
    if (!captureNamesOf(mounted.pattern).includes(name))
      this.converter.report(
        `The option openapi has a path parameter ${name}, which the path lacks, so that is left out.`,
      );
    return [];
  }
}

/** Returns the media types in the `content` of a hand-written request body or response. */
function mediaTypesIn(given: unknown): string[] {
  return Object.keys(fieldsOf(fieldsOf(given).content));
}
