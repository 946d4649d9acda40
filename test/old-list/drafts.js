// A library, its entries as an author typed them and as gen-bib prints them, and a draft with such a list.
import { expect } from 'vitest';
import { renewed } from '../helpers.js';

export const LIBRARY = `
@book{varga, author = {Varga, Ilona}, title = {Salt Roads}, year = 2011, publisher = {Quay}, address = {Ghent}}
@book{welk, author = {Welk, Bruno}, title = {Gulls}, year = 2003, publisher = {Quay}, address = {Ghent}}
@article{oduya, author = {Oduya, Peter}, title = {Tide Tables}, journal = {Coast Studies}, volume = 4,
  pages = {1--20}, year = 2019}
`;

export const TYPED = {
  oduya: 'Oduya, P. (2019). Tide tables. *Coast Studies, 4*, 1-20.',
  varga: 'Varga, I. (2011). *Salt roads*. Quay.',
  welk: 'Welk, B. (2003). *Gulls*. Quay.',
  /** No library holds it. */
  ansel: 'Ansel, K. (1998). *Harbour lights at dusk*. Pier Press.',
};

export const PRINTED = {
  oduya: 'Oduya, Peter. 2019. “Tide Tables.” *Coast Studies* 4: 1–20.',
  varga: 'Varga, Ilona. 2011. *Salt Roads*. Ghent: Quay.',
  welk: 'Welk, Bruno. 2003. *Gulls*. Ghent: Quay.',
};

/** Renews the list of a draft, sees that a second run changes nothing, and gives the paragraphs under its heading. */
export async function renewedList(body, list, ...flags) {
  const once = await renewed(`${[body, '## References', ...list].join('\n\n')}\n`, LIBRARY, ...flags);
  expect((await renewed(once.text, LIBRARY, ...flags)).text).toBe(once.text);
  const [before, after] = once.text.split('\n\n## References\n\n');
  expect(before).toBe(body);
  return { ...once, list: after.trimEnd().split('\n\n') };
}
