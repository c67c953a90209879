import { compileErrors, validate } from '@readme/openapi-parser';
import { expect } from 'vitest';

export const info = { title: 'Notes', version: '1' };
export const bearer = { type: 'http', scheme: 'bearer' };
export const final = () => {};

export async function expectValid(document) {
  const result = await validate(structuredClone(document));
  expect(result.valid ? '' : compileErrors(result)).toBe('');
}

export const problemsIn = (document) =>
  document['x-truecast-problems']?.map(({ route, message }) => `${route}: ${message}`) ?? [];
