import { unique } from '../../collections.js';
import { plain } from '../../record/rich-text.js';
import { PRINTED_FIELDS, type Work } from '../../record/work.js';
import { collapseSpace, decodeHtml, safeCharacters } from '../clean-text.js';
import { SELF_EXPLAINING } from './tex-commands.js';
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

/** The parser gives some Greek letters in their mathematical italic forms, which few fonts have. */
const withPlainGreek = (text: string): string =>
  text.replace(/[\u{1d6e2}-\u{1d71b}]/gu, (letter) => letter.normalize('NFKC'));

interface Decoded {
  text: string;
  /** The commands in it that the parser does not know. */
  unknown: string[];
}

const commandsIn = (tex: string): string[] => tex.match(/\\[A-Za-z]+/g) ?? [];

async function parseAll(fragments: readonly string[]): Promise<Map<string, Decoded>> {
  const { parse } = await import('@retorquere/bibtex-parser');
  const entries = fragments.map((tex, at) => `@misc{${at}, title = {${hide(tex)}}}`);
  const unknown = new Set<string>();
  const titlesOf = (input: string): [string, string][] => {
    try {
      const library = parse(input, {
        english: false,
        sentenceCase: false,
        caseProtection: false,
        unsupported: (_node, tex, entry) => {
          unknown.add(commandsIn(tex)[0] ?? tex);
          return unknownCommand(tex, entry.input);
        },
      });
      return library.entries.map(({ key, fields }) => [fragments[Number(key)] ?? '', fields.title ?? '']);
    } catch {
      return [];
    }
  };
  const batch = titlesOf(entries.join('\n'));
  // One fragment that the parser chokes on must not cost the others.
  const titles = new Map(batch.length === entries.length ? batch : entries.flatMap(titlesOf));
  const decoded = (tex: string): Decoded => {
    const text = reveal(decodeHtml(safeCharacters(withPlainGreek(titles.get(tex) ?? ''))));
    return {
      text: text || tex,
      unknown: commandsIn(tex).filter((name) => !text || (unknown.has(name) && !SELF_EXPLAINING.has(name))),
    };
  };
  return new Map(fragments.map((tex) => [tex, decoded(tex)]));
}

function fragmentsOf(work: Work): string[] {
  return PRINTED_FIELDS.flatMap((field) => work[field]?.match(MARKED_TEX) ?? []).map(plain);
}

/** Decodes the TeX that `decodeTex` marked, in one batch. The parser is slow to load, and seldom needed. */
export async function finishTex(works: readonly Work[]): Promise<Work[]> {
  const fragments = works.map(fragmentsOf);
  if (fragments.every((own) => own.length === 0)) return [...works];
  const decoded = await parseAll(unique(fragments.flat()));
  return works.map((work, at) => {
    const own = fragments[at] ?? [];
    if (own.length === 0) return work;
    const finished = { ...work };
    for (const field of PRINTED_FIELDS) {
      const text = work[field]?.replace(MARKED_TEX, (_, tex: string) => decoded.get(tex)?.text ?? tex);
      if (text) finished[field] = collapseSpace(text);
    }
    const unknown = own.flatMap((tex) => decoded.get(tex)?.unknown ?? []);
    if (unknown.length > 0) finished.unknownTex = unique([...(work.unknownTex ?? []), ...unknown]);
    return finished;
  });
}
