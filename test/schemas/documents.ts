import { compileErrors, validate } from '@readme/openapi-parser';
import { Validator } from '@seriousme/openapi-schema-validator';
import { truecastRouter } from '@truecast/express';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { Schema } from 'effect';
import { expect } from 'vitest';

export const info = { title: 'Notes', version: '1' };
export const bearer = { type: 'http', scheme: 'bearer' };
export const final = () => {};

// The parser would compile OpenAPI's own schema again for each document, which is most of what such a test costs.
const compiled = new Map();
Ajv2020.prototype.validate = function (schema, value) {
  if (!schema.$id?.includes('spec.openapis.org'))
    return Object.getPrototypeOf(Ajv2020.prototype).validate.call(this, schema, value);
  if (!compiled.has(schema.$id)) compiled.set(schema.$id, this.compile(schema));
  const isValid = compiled.get(schema.$id)(value);
  this.errors = compiled.get(schema.$id).errors;
  return isValid;
};

const validator = new Validator();
const ajv = addFormats(new Ajv2020({ strict: false, logger: false, addUsedSchema: false }));

export async function expectValid(document) {
  // The parser does not know 3.2.
  if (document.openapi.startsWith('3.2')) return expect(await validator.validate(document)).toEqual({ valid: true });
  const result = await validate(structuredClone(document));
  expect(result.valid ? '' : compileErrors(result)).toBe('');
}

export const problemsIn = (document) =>
  document['x-truecast-problems']?.map(({ route, message }) => `${route}: ${message}`) ?? [];

/** Gives a function that tells, by Ajv, whether a value is valid by one of a document's schemas. */
export function validatorOf({ components }, schema) {
  const isValid = ajv.compile({ allOf: [schema], components });
  return (value) => isValid(value);
}

/** The document of one POST route, checked, with the JSON schemas of its body and of its 200 response. */
export async function describeRoute(options, fields) {
  const document = truecastRouter()
    .post('/', options, final)
    .openapi({ info, ...fields });
  // The parser does not look inside schemas, so Ajv does.
  await expectValid(document);
  const operation = document.paths['/'].post;
  const [body, response] = [operation.requestBody, operation.responses[200]].map(
    (one) => one?.content?.['application/json']?.schema,
  );
  const [takes, gives] = [body, response].map((schema) => schema && validatorOf(document, schema));
  expect(JSON.stringify(document)).not.toMatch(/x-truecast-(?!problems)/);
  return {
    ...operation,
    components: document.components,
    problems: problemsIn(document),
    body,
    response,
    takes,
    gives,
  };
}

/** A Standard Schema that accepts anything, and whose converter returns what it is told. */
export const convertingTo = (input, output = input) => ({
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: (value) => ({ value }),
    jsonSchema: { input: () => input, output: () => output },
  },
});

export const fromEffect = (schema) => Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(schema));
