import { weigh, type Clue } from '../../../evidence/clue.js';
import { best } from '../../../collections.js';
import { YEAR } from '../dates.js';
import { trimmed } from '../patterns.js';
import { cutsOf, type Cut } from './cuts.js';
import { HOST_TITLE_ENDS } from './host-title-ends.js';
import { GAP } from './remainder.js';
import { TITLE_ENDS } from './title-ends.js';

/** A title, and what follows it. */
export interface Title {
  text: string;
  style: 'quoted' | 'italic' | 'plain';
  rest: string;
}

/** For each mark that opens a quotation, those that people close it with. */
const CLOSING_QUOTES: Record<string, string> = {
  '“': '”"', '"': '"”', '”': '”', '«': '»', '„': '“”', '‘': "’'", "'": "'’", '`': "'’",
}; // prettier-ignore
const LEADING_MARKS = new RegExp(`^[ .,:;)${GAP}–—-]+`);
/** A mark, the end, "In", or a name of two words. */
const SOURCE_STARTS = ` ?(?:[.,;(${GAP}]|$)| [Ii]n:? | [A-Z]\\S* [A-Z\\d]`;
/** After a quotation too long to be a mere phrase of the title, any capital starts the source. */
const NAME_AFTER_SENTENCE = '(?<=(?: [^ ]+){3}) [A-Z]';
/** A comma before the title, or a colon there and a comma before a last year. */
const PARTED_BY_COMMAS = new RegExp(`^,|^:.*, ${YEAR}[a-z]?[. ${GAP}]*$`);
const ENDS_ITALICS = new RegExp(`^(?:[.,?!]| ?[([${GAP}]|$)`);

/** A title in quotation marks. A quotation that the title only starts with is none. */
function quotedTitle(text: string): Title | undefined {
  const marks = CLOSING_QUOTES[text.charAt(0)];
  const inner = text.slice(1).replace(/^`/, '');
  const afterStop = `(?<=[.,?!] ?)[${marks ?? ''}]+(?!\\w)`;
  const end =
    marks && new RegExp(`${afterStop}|[${marks}]+(?=${SOURCE_STARTS}|${NAME_AFTER_SENTENCE})`).exec(inner);
  if (!end) return undefined;
  return {
    text: trimmed(inner.slice(0, end.index)),
    style: 'quoted',
    rest: inner.slice(end.index + end[0].length),
  };
}

function italicTitle(text: string, italics: readonly string[]): Title | undefined {
  const whole = italics.find((one) => text.startsWith(one) && ENDS_ITALICS.test(text.slice(one.length)));
  return whole ? { text: whole, style: 'italic', rest: text.slice(whole.length) } : undefined;
}

function titleBy(ends: readonly Clue<Cut>[], written: string, italics: readonly string[]): Title {
  const text = written.replace(LEADING_MARKS, '');
  const marked = quotedTitle(text) ?? italicTitle(text, italics);
  if (marked) return { ...marked, text: marked.text.replaceAll(GAP, '') };
  const cuts = cutsOf(text, { italics, isPartedByCommas: PARTED_BY_COMMAS.test(written) });
  const [cut] = best(cuts, (one) => weigh(ends, one).sum);
  return { text: trimmed(cut?.before ?? ''), style: 'plain', rest: cut?.after ?? text };
}

/** The title that a text starts with. `italics` are the stretches of the entry that are in italics. */
export function readTitle(text: string, italics: readonly string[]): Title {
  return titleBy(TITLE_ENDS, text, italics);
}

/** The title of the book or the meeting that holds a work. */
export function readHostTitle(text: string, italics: readonly string[]): Title {
  return titleBy(HOST_TITLE_ENDS, text, italics);
}
