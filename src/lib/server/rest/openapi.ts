import type { ApiExtension } from '$lib/model/api-extension';
import { valueField } from '$lib/model/definitions/totals';
import { takesFiles } from '$lib/model/files/attachment';
import { OPAQUE } from '$lib/model/files/media-type';
import type { Kind } from '$lib/model/kind';
import type { Schema } from '$lib/model/schema';
import { hasOrder, LIST_PARAMETERS } from './filters';
import { LONGEST_KEY } from './idempotency';
import {
  COMMON_SHAPES,
  memberShape,
  pageOf,
  ref,
  shapesOf,
  TEXT,
  typeName,
  type Shape
} from './json-schemas';
import { PAGE_SIZE } from './list';
import { outwardName, pathOf, REST_PATH } from './resources';

const inQuery = (name: string, description: string, schema: Shape = TEXT): Shape => ({
  name,
  in: 'query',
  description,
  schema
});

const inPath = (name: string): Shape => ({ name, in: 'path', required: true, schema: TEXT });

const PARAMETERS = {
  space: inQuery(
    'space',
    'The id of a space. Without it: the token’s space, or else the personal one.'
  ),
  own: inQuery('own', 'How own fields and choices are written.', {
    ...TEXT,
    enum: ['names', 'ids']
  }),
  limit: inQuery('limit', `${PAGE_SIZE.usual} if left out.`, {
    type: 'integer',
    minimum: 1,
    maximum: PAGE_SIZE.most
  }),
  cursor: inQuery('cursor', 'The `next` of the page before.'),
  since: inQuery(
    'since',
    'Lists changes, deletions included: from 0, or from the `since` of an earlier answer.'
  ),
  key: {
    name: 'Idempotency-Key',
    in: 'header',
    description: 'The same request with the same key is carried out once.',
    schema: { ...TEXT, maxLength: LONGEST_KEY }
  }
};

const shared = (...names: (keyof typeof PARAMETERS)[]): Shape[] =>
  names.map((name) => ({ $ref: `#/components/parameters/${name}` }));

const asJson = (schema: Shape): Shape => ({ content: { 'application/json': { schema } } });
const BYTES = { content: { [OPAQUE]: { schema: { ...TEXT, format: 'binary' } } } };

function operation(
  operationId: string,
  summary: string,
  parameters: Shape[],
  answers: Record<number, Shape>,
  body?: Shape
): Shape {
  const described = Object.entries(answers).map(([status, one]) => [
    status,
    { description: 'Done.', ...one }
  ]);
  return {
    operationId,
    summary,
    parameters,
    ...(body && { requestBody: { required: true, ...body } }),
    responses: {
      ...Object.fromEntries(described),
      default: { $ref: '#/components/responses/Error' }
    }
  };
}

function filtersOf(kind: Kind): Shape[] {
  return Object.entries(kind.fields).flatMap((named) => {
    const [field, usual] = [valueField(named[1]), outwardName(kind, named)];
    const name = LIST_PARAMETERS.includes(usual) ? named[0] : usual;
    const tests = [
      ['', 'is or has'],
      ...(hasOrder(field)
        ? [
            ['.from', 'is at least'],
            ['.to', 'is at most']
          ]
        : [])
    ];
    return tests.map(([ending, test]) =>
      inQuery(name + ending, `${named[1].label} ${test} this.`, memberShape(field))
    );
  });
}

function filePaths(path: string, type: string): [string, Shape][] {
  const names = [
    { ...inQuery('name', 'What the file is called.'), required: true },
    inQuery('caption', 'Its caption.')
  ];
  const all = {
    parameters: [inPath('id')],
    get: operation(`list${type}Files`, 'List its files', shared('space'), {
      200: asJson(pageOf(ref('File')))
    }),
    post: operation(
      `add${type}File`,
      'Add a file',
      [...names, ...shared('space', 'key')],
      { 201: asJson(ref('File')) },
      BYTES
    )
  };
  const one = {
    parameters: [inPath('id'), inPath('file')],
    get: operation(`get${type}File`, 'Download a file', shared('space'), { 200: BYTES }),
    delete: operation(`delete${type}File`, 'Move a file to the trash', shared('space', 'key'), {
      204: {}
    })
  };
  return [
    [`${path}/{id}/files`, all],
    [`${path}/{id}/files/{file}`, one]
  ];
}

function pathsOf(schema: Schema, kind: Kind): [string, Shape][] {
  const [path, type] = [`/${pathOf(schema, kind)}`, typeName(kind)];
  const record = asJson(ref(type));
  const page = asJson(pageOf({ anyOf: [ref(type), ref('Deletion')] }, { since: TEXT }));
  const listing = [...shared('space', 'own', 'limit', 'cursor', 'since'), ...filtersOf(kind)];
  const writing = shared('space', 'own', 'key');
  const created: Record<number, Shape> = { 201: record };
  if (kind.unique) created[200] = { ...record, description: 'It was there already.' };
  const all = {
    get: operation(`list${type}`, `List ${kind.plural}`, listing, { 200: page }),
    post: operation(
      `create${type}`,
      `Create one ${kind.singular}`,
      writing,
      created,
      asJson(ref(`${type}Input`))
    )
  };
  const one = {
    parameters: [inPath('id')],
    get: operation(`get${type}`, `Get one ${kind.singular}`, shared('space', 'own'), {
      200: record
    }),
    patch: operation(
      `change${type}`,
      'Change the fields that are given',
      writing,
      { 200: record },
      asJson(ref(`${type}Change`))
    ),
    delete: operation(`delete${type}`, 'Move it to the trash', shared('space', 'key'), { 204: {} })
  };
  return [[path, all], [`${path}/{id}`, one], ...(takesFiles(kind) ? filePaths(path, type) : [])];
}

/** Describes the API for a schema: the built-in one, or a space's with its lists and own fields. */
export function openApiDocument(schema: Schema, extensions: readonly ApiExtension[]): Shape {
  const filledIn = extensions.flatMap(({ fillsIn }) => fillsIn);
  const zone = inQuery('zone', 'The time zone whose day is today. UTC if left out.');
  return {
    openapi: '3.1.0',
    info: { title: 'Satchel', version: '1' },
    servers: [{ url: REST_PATH }],
    security: [{ token: [] }],
    paths: {
      '/spaces': {
        get: operation('spaces', 'List the token’s spaces', [], {
          200: asJson(pageOf(ref('Space')))
        })
      },
      '/due': {
        get: operation('due', 'List what is due', [...shared('space'), zone], {
          200: asJson(pageOf(ref('Due')))
        })
      },
      ...Object.fromEntries(schema.kinds.flatMap((kind) => pathsOf(schema, kind)))
    },
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      parameters: PARAMETERS,
      responses: { Error: { description: 'It was not done.', ...asJson(ref('Error')) } },
      schemas: {
        ...COMMON_SHAPES,
        ...Object.fromEntries(schema.kinds.flatMap((kind) => shapesOf(schema, kind, filledIn)))
      }
    }
  };
}
