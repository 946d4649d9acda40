import { fileName, type Problem, type ProblemCode } from '../../problem.js';
import type { Finding } from '../findings.js';
import { element, type Content, type Html } from './html.js';

/** A problem as the page shows it. */
export interface Note extends Finding {
  /** Its rank in the page's reading order, from 1. */
  number: number;
  /** A few words for what it is about. */
  topic: string;
}

/** Without its folder, since a page is sent to others. */
function shortPlace({ file, line }: Problem): string {
  return [file && fileName(file), line].filter(Boolean).join(':');
}

/** What a message quotes first, or else its place. */
function topicOf(problem: Problem): string {
  return /^"(.{1,60}?)"[: ]/.exec(problem.message)?.[1] ?? shortPlace(problem);
}

/** Numbers the findings as the page takes them up, and knows which it has not. */
export class Notes {
  readonly shown: Note[] = [];
  private readonly waiting: Set<Finding>;

  constructor(findings: readonly Finding[]) {
    this.waiting = new Set(findings);
  }

  /** The notes for those of the findings that have none yet. */
  take(findings: readonly Finding[], topic?: string): Note[] {
    return findings.flatMap((finding) => {
      if (!this.waiting.delete(finding)) return [];
      const note = { ...finding, number: this.shown.length + 1, topic: topic ?? topicOf(finding.problem) };
      this.shown.push(note);
      return [note];
    });
  }

  unshown(): Finding[] {
    return [...this.waiting];
  }
}

export const noteId = ({ number }: Note): string => `problem-${number}`;

/** "Shared DOI" for `shared-doi`. */
export function kindName(code: ProblemCode): string {
  return (
    code.charAt(0).toUpperCase() +
    code
      .slice(1)
      .replaceAll('-', ' ')
      .replace(/\bdoi\b/, 'DOI')
  );
}

export function noteHtml(note: Note): Html {
  const { severity, code, message } = note.problem;
  return element(
    'div',
    { class: `note ${severity}`, id: noteId(note), role: 'note', tabindex: -1, 'data-code': code },
    element(
      'p',
      { class: 'note-head' },
      element('span', { class: 'number' }, note.number),
      ' ',
      element('b', {}, kindName(code)),
      ' ',
      element('span', { class: 'place' }, [severity, shortPlace(note.problem)].filter(Boolean).join(' · ')),
    ),
    element('p', { class: 'message' }, message),
  );
}

/** A block with its notes in the margin. */
export function withNotes(block: Html, notes: readonly Note[]): Content {
  if (notes.length === 0) return block;
  return element(
    'div',
    { class: 'passage' },
    block,
    element('div', { class: 'margin' }, notes.map(noteHtml)),
  );
}
