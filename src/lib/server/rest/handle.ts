import { json } from '@sveltejs/kit';
import { isId } from '$lib/model/record';
import { compressed } from '../http/compress';
import type { Services } from '../services';
import { callOf, type Call } from './call';
import { ApiError, errorResponse } from './errors';
import { addFile, deleteFile, getFile, listFiles } from './files';
import { openApiDocument } from './openapi';
import { listDue, listSpaces } from './overviews';
import {
  changeRecord,
  createRecord,
  deleteRecord,
  getRecord,
  listRecords,
  type Address
} from './records';
import { REST_PATH } from './resources';
import { SpaceView } from './space-view';

type Methods = Record<string, (call: Call, address: Address) => Promise<Response>>;

const describeSpace = (call: Call): Promise<Response> =>
  SpaceView.open(call, async ({ schema }) =>
    json(openApiDocument(schema, call.services.apiExtensions))
  );

/** Anyone may ask for this one, and it takes some work, so it is made once. */
const builtInDocuments = new WeakMap<Services, object>();

function describeBuiltIn(services: Services): Response {
  const document =
    builtInDocuments.get(services) ?? openApiDocument(services.schema, services.apiExtensions);
  builtInDocuments.set(services, document);
  return json(document);
}

const KIND = '(?<path>lists/[^/]+|[^/]+)';
const RECORD = `${KIND}/(?<id>[^/]+)`;

/** The first that matches counts. */
const ROUTES = Object.entries<Methods>({
  'openapi\\.json': { GET: describeSpace },
  spaces: { GET: listSpaces },
  due: { GET: listDue },
  [KIND]: { GET: listRecords, POST: createRecord },
  [RECORD]: { GET: getRecord, PATCH: changeRecord, DELETE: deleteRecord },
  [`${RECORD}/files`]: { GET: listFiles, POST: addFile },
  [`${RECORD}/files/(?<file>[^/]+)`]: { GET: getFile, DELETE: deleteFile }
}).map(([pattern, methods]) => ({ pattern: new RegExp(`^${REST_PATH}/${pattern}/?$`), methods }));

const nothingHere = (): ApiError =>
  new ApiError(
    404,
    `There is nothing at this address. ${REST_PATH}/openapi.json describes the API.`
  );

function addressIn({ path = '', id = '', file = '' }: Partial<Address> = {}): Address {
  if (/%00/.test(path) || [id, file].some((one) => one && !isId(one))) throw nothingHere();
  try {
    return { path: decodeURIComponent(path), id, file };
  } catch {
    throw nothingHere();
  }
}

async function answer(services: Services, request: Request, sender: string): Promise<Response> {
  const { pathname } = new URL(request.url);
  const method = request.method === 'HEAD' ? 'GET' : request.method;
  // Without a token it has the built-in kinds alone, which are no secret.
  if (
    pathname === `${REST_PATH}/openapi.json` &&
    method === 'GET' &&
    !request.headers.has('authorization')
  ) {
    return describeBuiltIn(services);
  }
  const call = await callOf(services, request, sender);
  const route = ROUTES.find(({ pattern }) => pattern.test(pathname));
  if (!route) throw nothingHere();
  const allow = Object.keys(route.methods).join(', ');
  const handler = route.methods[method];
  if (!handler) throw new ApiError(405, `This address takes ${allow}.`, { headers: { allow } });
  return handler(call, addressIn(route.pattern.exec(pathname)?.groups));
}

/** Answers a request under `/api/v1`. `sender` is its network address. */
export async function restResponse(
  services: Services,
  request: Request,
  sender: string
): Promise<Response> {
  const response = await answer(services, request, sender).catch((error) =>
    errorResponse(error, services.log)
  );
  if (!response.headers.has('cache-control')) response.headers.set('cache-control', 'no-store');
  if (response.headers.get('content-type') !== 'application/json') return response;
  response.headers.delete('content-length');
  return compressed(request, response);
}
