import type { OpenApiDocument, OpenApiOptions } from '../api/inspection.js';
import { argumentError } from '../matcher/argument-error.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { fieldsOf } from '../schemas/plain-object.js';
import { isSchema } from '../schemas/schema.js';
import { Components } from './components.js';
import { type JsonObject, type SchemaConverter, toDocumentSchema } from './converter.js';
import { withIntersectionsOpened } from './intersections.js';
import { deepMerge, withOperationDefaults, withSchemasConverted } from './overrides.js';
import { PathsWriter } from './paths.js';
import { mapValues } from './subschemas.js';

/** Builds the OpenAPI document of a router tree. It contains no file paths, so it is the same on every machine. */
export function writeDocument(root: MountedRouter, options: OpenApiOptions): OpenApiDocument {
  const { libraryOptions, info, openapi = '3.1.0', components: given, ...others } = options ?? {};
  if (typeof info?.title !== 'string' || typeof info.version !== 'string') {
    const expected = "a title and a version, as in { info: { title: 'Notes', version: '1' } }";
    throw argumentError('The info of openapi()', expected, info);
  }
  const { schemas: givenSchemas, securitySchemes, ...givenOthers } = fieldsOf(given);
  const isKnown = /^3\.[12]\.\d+$/.test(String(openapi));
  const isVersion32 = isKnown && String(openapi).startsWith('3.2');
  const writer = new PathsWriter(new Components(fieldsOf(securitySchemes)), libraryOptions, isVersion32);
  const converter = writer.converterFor('The document');
  const recipe = 'To convert it to 3.0, see "OpenAPI 3.0" in docs/recipes.md';
  if (!isKnown) converter.report(`It cannot be written as OpenAPI ${openapi}, so it says 3.1.0. ${recipe}.`);
  writer.reportHostRouters(root);

  const { paths: givenPaths, ...fields } = withSchemasConverted(converter, others);
  const hasGlobalSecurity = Array.isArray(fields.security) && fields.security.length > 0;
  const paths = deepMerge(writer.pathsOf(root, hasGlobalSecurity), fieldsOf(givenPaths));
  const components = Object.entries({
    ...withSchemasConverted(converter, givenOthers),
    schemas: schemasOf(converter, fieldsOf(givenSchemas)),
    securitySchemes: writer.components.schemes,
  }).filter(([, members]) => Object.keys(fieldsOf(members)).length > 0);

  const document = {
    openapi: isKnown ? openapi : '3.1.0',
    info,
    ...fields,
    paths: mapValues(paths, (item) => mapValues(fieldsOf(item), withOperationDefaults)),
    components: components.length > 0 ? Object.fromEntries(components) : undefined,
    'x-truecast-problems': writer.listProblems(),
  };
  // Each `$ref` is still a `Reference` object, whose `toJSON` returns the `#/components/schemas/…` string. Going
  // through JSON also makes a deep copy, so editing the document cannot change the routes' options.
  return withIntersectionsOpened(JSON.parse(JSON.stringify(document)));
}

/** Builds `components.schemas`. Call this after all other schemas are converted, because it assigns the names. */
function schemasOf(converter: SchemaConverter, given: JsonObject): JsonObject {
  const named = mapValues(given, (schema, name) =>
    isSchema(schema)
      ? toDocumentSchema(converter.convert(schema, 'input', name))
      : withSchemasConverted(converter, { schema }).schema,
  );
  // Keep the app's keys from being given to other schemas. The exception is an entry that converted to just a `$ref`,
  // as a schema with an id does: the definition that it points to may need that key as its name.
  const reserved = Object.keys(given).filter((name) => !(isSchema(given[name]) && fieldsOf(named[name]).$ref));
  return { ...named, ...converter.components.assignNames(reserved) };
}
