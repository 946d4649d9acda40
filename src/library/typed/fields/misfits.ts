import { surname } from '../../../record/person.js';
import type { WorkType } from '../../../record/work-type.js';
import type { Work } from '../../../record/work.js';
import { isIdem } from '../wording.js';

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
  document: ['volume', 'issue'],
  report: NUMBERS,
  thesis: NUMBERS,
  webpage: [...NUMBERS, 'version'],
  legislation: [...NUMBERS, 'container-title', 'publisher', 'publisher-place'],
};

/** The types that are printed with their year alone. */
const UNDATED_BY_DAY: WorkType[] = ['book', 'chapter', 'document'];

/** The values that do not fit a work's type, and an editor who is only "the same". */
export function misfitsOf(work: Work): string[] {
  const { type, issued, editor = [] } = work;
  return [
    ...(MISFITS[type] ?? []).flatMap((field) => work[field] ?? []),
    ...(issued?.day && UNDATED_BY_DAY.includes(type) ? [String(issued.day)] : []),
    ...editor.map(surname).filter(isIdem),
  ];
}
