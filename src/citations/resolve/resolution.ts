import type { ProblemCode } from '../../problem.js';
import type { Work } from '../../record/work.js';
import type { CitedYear } from './written.js';

/** What the library says of a citation. */
export interface Resolution {
  /** The records meant, one for each work. None when unresolved, several when ambiguous. */
  works: Work[];
  suggestions: Work[];
  remarks: { code: ProblemCode; message: string }[];
  /** The works that a year letter has yet to choose from. */
  pool?: Work[];
}

/** A citation's wording, with what the library says of it. */
export interface ResolvedCitation extends CitedYear, Resolution {
  form: 'prose' | 'link' | 'key' | 'field';
  text: string;
  /** The first author, as written. */
  author: string;
  url?: string;
  /** Whether it has "et al." or the like for further authors. Only prose tells. */
  isCutShort?: boolean;
}

export type Status = 'matched' | 'ambiguous' | 'unresolved';

export function statusOf({ works }: Resolution): Status {
  return works.length === 0 ? 'unresolved' : works.length === 1 ? 'matched' : 'ambiguous';
}

export function resolvedTo(works: Work[], suggestions: Work[] = []): Resolution {
  return { works, suggestions, remarks: [] };
}
