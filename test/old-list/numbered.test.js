import { expect, test } from 'vitest';
import { bib, filter, parse } from '../helpers.js';

const LIBRARY = bib('lee | Lee, Bo | 2019 | Lanes');
const LIST = `## References

1. Tarn A, Welk B. Counting gulls. J Coast Orn. 2011;12:101-119.
2. Moss A. Kelp ledgers. Tolby: Wick; 2004.
3. Orval J. Salt roads of the north. Kerb Stud. 1998;3:1-20.
`;

test.each(['Gulls count [1], as do others [2–3].', 'Gulls count,^1^ as do others.^2,3^'])(
  'a list that is cited by number is left as it is: %s',
  async (text) => {
    const source = `${text} Lee (2019) agrees.\n\n${LIST}`;
    const { document, codes } = await filter(source, LIBRARY);
    expect(document.blocks).toEqual((await parse(source)).blocks);
    expect(codes).toEqual(['numbered-citations']);
  },
);

test('one number in brackets does not keep a list', async () => {
  const { codes } = await filter(`Lee (2019) gives example (1).\n\n${LIST}`, LIBRARY);
  expect(codes).toEqual(['removed-entry', 'removed-entry', 'removed-entry']);
});
