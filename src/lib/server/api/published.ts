import { z } from 'zod';
import { popularValues } from '../published/catalogue';
import { readPublished } from '../published/reading';
import { Rejection } from '../rejection';
import { forAnyone, router } from './procedures';

const text = z.string().max(500);

export const publishedRouter = router({
  record: forAnyone
    .input(z.object({ username: text, path: text, slug: text }))
    .query(async ({ ctx, input }) => {
      const published = await readPublished(ctx.services, input);
      if (published) return published;
      throw new Rejection('NOT_FOUND', 'Nothing is published at this address.');
    }),

  popular: forAnyone
    .input(z.object({ kind: text, field: text }))
    .query(({ ctx, input }) => popularValues(ctx.services, input))
});
