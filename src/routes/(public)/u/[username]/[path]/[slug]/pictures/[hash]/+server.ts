import { error } from '@sveltejs/kit';
import { fileResponse } from '$lib/server/files/download';
import { publishedPicture } from '$lib/server/published/reading';
import { Rejection } from '$lib/server/rejection';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = async ({ locals: { services }, params, request }) => {
  const file = (await publishedPicture(services, params, params.hash)) ?? error(404);
  return fileResponse(services, file, request).catch((failure) =>
    failure instanceof Rejection ? error(404) : Promise.reject(failure)
  );
};
