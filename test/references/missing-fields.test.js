import { expect, test } from 'vitest';
import { missingFields } from '../../src/references/missing-fields.ts';

test('an article needs a volume, unless it is not out yet', () => {
  const work = {
    type: 'article-journal',
    author: [{ family: 'Varga' }],
    title: 'Salt',
    'container-title': 'Coast',
  };
  expect(missingFields({ ...work, issued: { year: 2011 } })).toEqual(['volume']);
  expect(missingFields({ ...work, issued: { literal: 'in press' } })).toEqual([]);
});
