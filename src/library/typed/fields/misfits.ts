import type { WorkType } from '../../../record/work-type.js';
import type { Work } from '../../../record/work.js';

type Field =
  | 'volume'
  | 'issue'
  | 'page'
  | 'version'
  | 'number-of-volumes'
  | 'publisher'
  | 'publisher-place'
  | 'container-title';

const NUMBERS: Field[] = ['volume', 'issue', 'page'];

/** What a work of each type does not have. A style would not print it, and most likely the type or the field is wrong. */
const MISFITS: Partial<Record<WorkType, Field[]>> = {
  'article-journal': ['version', 'number-of-volumes'],
  book: ['issue', 'page'],
  chapter: ['issue', 'number-of-volumes'],
  'paper-conference': ['issue'],
  document: ['issue'],
  report: NUMBERS,
  thesis: NUMBERS,
  webpage: [...NUMBERS, 'version'],
  legislation: [...NUMBERS, 'container-title', 'publisher', 'publisher-place'],
};

/** The values that do not fit a work's type. */
export const misfitsOf = (work: Work): string[] =>
  (MISFITS[work.type] ?? []).flatMap((field) => work[field] ?? []);
