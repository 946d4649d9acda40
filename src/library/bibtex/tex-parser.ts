import { unique } from '../../record/collections.js';
import { plain } from '../../record/rich-text.js';
import { PRINTED_FIELDS, type Work } from '../../record/work.js';
import { collapseSpace, decodeHtml, safeCharacters } from '../clean-text.js';
import { MARKED_TEX } from './tex.js';

// The parser reads "%" as a comment and "<" as "¡", so private characters stand in for them.
const HIDDEN = '%<>';
const hide = (tex: string): string =>
  tex.replace(/\\?([%<>])/g, (_, character: string) =>
    String.fromCharCode(0xe000 + HIDDEN.indexOf(character)),
  );
const reveal = (text: string): string =>
  text.replace(/[\ue000-\ue002]/g, (character) => HIDDEN.charAt(character.charCodeAt(0) - 0xe000));

/** A command that the parser does not know gives way to its argument, or else is read as its name. */
function unknownCommand(tex: string, source: string): string {
  const name = tex.replace(/^\\/, '');
  if (source.includes(`${tex}{`)) return '';
  return source.includes('$') ? ` ${name} ` : name;
}

async function parseAll(fragments: readonly string[]): Promise<Map<string, string>> {
  const { parse } = await import('@retorquere/bibtex-parser');
  const entries = fragments.map((tex, at) => `@misc{${at}, title = {${hide(tex)}}}`);
  const titlesOf = (input: string): [string, string][] => {
    try {
      const library = parse(input, {
        english: false,
        sentenceCase: false,
        caseProtection: false,
        unsupported: (_node, tex, entry) => unknownCommand(tex, entry.input),
      });
      return library.entries.map(({ key, fields }) => [fragments[Number(key)] ?? '', fields.title ?? '']);
    } catch {
      return [];
    }
  };
  const batch = titlesOf(entries.join('\n'));
  // One fragment that the parser chokes on must not cost the others.
  const titles = batch.length === entries.length ? batch : entries.flatMap(titlesOf);
  return new Map(titles.map(([tex, html]) => [tex, reveal(decodeHtml(safeCharacters(html)))]));
}

/** Decodes the TeX that `decodeTex` marked, in one batch. The parser is slow to load, and seldom needed. */
export async function finishTex(works: readonly Work[]): Promise<Work[]> {
  const fragmentsOf = (work: Work): string[] =>
    PRINTED_FIELDS.flatMap((field) => work[field]?.match(MARKED_TEX) ?? []).map(plain);
  const fragments = unique(works.flatMap(fragmentsOf));
  if (fragments.length === 0) return [...works];
  const decoded = await parseAll(fragments);
  return works.map((work) => {
    const finished = { ...work };
    for (const field of PRINTED_FIELDS) {
      const text = work[field]?.replace(MARKED_TEX, (_, tex: string) => decoded.get(tex) || tex);
      if (text) finished[field] = collapseSpace(text);
    }
    return finished;
  });
}
