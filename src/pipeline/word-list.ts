import type { WordDocument } from '../manuscript/word/document.js';
import type { Manager } from '../manuscript/word/read/managers.js';
import { writeList } from '../manuscript/word/write/list.js';
import { markdownSection } from '../old-list/blocks.js';
import { textOf } from '../pandoc/ast.js';
import { warning, type Problem } from '../problem.js';
import type { Analysis } from '../report/analysis.js';

/** "[3]", "(1, 4–6)" or a raised "2", but no bare year. */
const NUMBERS = /^[^\p{L}\d]*(?:\d{1,3}(?!\d)[^\p{L}\d]*)+$/u;

function replacedLiveList({ name, listCommand }: Manager, file: string): Problem {
  const message = `${name}'s live list is replaced by plain text, and its citations stay live; to get the list back, delete the new one and choose "${listCommand}" in ${name}`;
  return warning('replaced-live-list', message, { file });
}

function numberedCitations({ citations, docx }: WordDocument): Problem[] {
  const numbered = citations.find(({ span }) => NUMBERS.test(textOf(span).slice(0, 100)));
  if (!numbered) return [];
  const message = `citations such as "${textOf(numbered.span)}" are numbers, which the new list does not have; choose an author-date style in ${numbered.manager.name}`;
  return [warning('numbered-citations', message, { file: docx.file })];
}

/** The DOCX with its list renewed, and nothing else changed. */
export async function withWordList(
  document: WordDocument,
  { parts, section, title, writesList }: Analysis,
  track: boolean,
): Promise<{ bytes: Uint8Array; problems: Problem[] }> {
  const { docx } = document;
  if (!writesList) return { bytes: await docx.save(), problems: [] };
  const manager = writeList(document, { ...section, blocks: markdownSection(parts, section, title) }, track);
  const problems = [
    ...(manager ? [replacedLiveList(manager, docx.file)] : []),
    ...numberedCitations(document),
  ];
  return { bytes: await docx.save(), problems };
}
