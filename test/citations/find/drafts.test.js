import { bib } from '../../helpers.js';
import { testSentences } from './sentences.js';

// What drafts have, and published papers seldom do.

const LIBRARY = bib(`
  b11 | Brandek, Ilse | 2011 | Salzwege
  mt15 | Morvel, A. and Tessin, B. and Abrul, C. and Quintaz, D. | 2015
  mv15 | Morvel, A. and Vareldo, E. and Abrul, C. and Quintaz, D. | 2015
  t15 | Tessin, B. | 2015
  hoog | Orval-'t-Hoog, T. and Tessin, M. | 2007`);

testSentences(
  {
    'en: names': `
      It is known (Morvel, Tessin, *et al.*, 2015; Morvel, Vareldo, *et al*. 2015). => mt15, mv15
      It is known (Orval-'t-Hoog & Tessin, 2007). => hoog`,
  },
  LIBRARY,
  (name) => name.slice(0, 2),
);
