import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

export const spec = parse(readFileSync(new URL('../../openapi.yaml', import.meta.url), 'utf8'));

// The published schemas stay open to new fields; here they are closed, so that an undocumented field fails.
const closed = JSON.parse(JSON.stringify(spec), (_key, value) =>
  value?.type === 'object' && value.properties ? { ...value, additionalProperties: false } : value,
);
const ajv = new Ajv2020({ strict: false, validateFormats: false }).addSchema(closed, 'spec');
const resolve = (node) => (node?.$ref ? spec.components.responses[node.$ref.split('/').pop()] : node);

/** Fails unless a supertest response is one that openapi.yaml describes. */
export function expectToMatchSpec({ request, status, type, body, text }) {
  const { pathname } = new URL(request.url);
  const path = pathname.replace(/\/text\/.*/, '/text/{text}').replace(/\/jobs\/[^/]+/, '/jobs/{id}');
  const operation = spec.paths[path]?.[request.method.toLowerCase()];
  const listed = operation?.responses[status] ?? (status >= 400 ? spec.components.responses.Problem : undefined);
  if (status === 204) return void expect(listed, `${pathname} answering 204`).to.be.an('object');
  const schema = resolve(listed)?.content[type]?.schema;
  expect(schema, `${request.method} ${pathname} answering ${status} ${type}`).to.be.an('object');
  const validate = schema.$ref ? ajv.getSchema(`spec${schema.$ref}`) : ajv.compile(schema);
  const values = type === 'application/x-ndjson' ? linesOf(text) : [type.endsWith('json') ? body : text];
  for (const value of values) expect(validate(value), ajv.errorsText(validate.errors)).to.equal(true);
}

export const linesOf = (ndjson) =>
  ndjson
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
