// Tells the entries of an old list from the author's own text under the same heading, which must stay.

const YEAR = String.raw`(?:\d{4}[a-z]?|n\.\s?d\.(?:-[a-z])?|[Ff]orthcoming|[Ii]n press)`;
/** The year as a sentence of its own (Chicago), or in brackets after the names (APA, Harvard). */
const DATED = new RegExp(
  String.raw`[.?!”"*] (?:\(\d{4}\) )?${YEAR}(?:[.–]|$|(?<=\.) )|^(?:(?![a-z]{4,} [a-z]+ )\S+ ){1,40}\(${YEAR}[^()]{0,20}\)(?:[.:,] | [A-Z“"‘'*])`,
);
/** "Smith, John", "Smith J," or a number first, as other styles start. */
const LISTED =
  /^\W*(?:\d+\W+)?(?:[^\s,]+ ){0,2}[^\s,]+(?:, [^\sa-z\d][^\s,]*[.,]|, \S+ \S+[.,]| [A-Z]{1,3}[.,])|^\[?\d+[\].] /;
/** A body or an uninverted name, then a title, and the year after the publisher, as in MLA and in notes. */
const PUBLISHED =
  /^(?:[A-Z]\S* ){0,5}[A-Z]\S*[.,] [A-Z“"*].{0,300}[A-Za-z*\d](?<![a-z] \d\d?)[,;] \d{4}(?:\)?\.|, )/;
const LEGAL =
  /^.{3,200}, (?:\d+ [A-Z][^,()]{1,30}\d|No\. |Pub\. )[^()]{0,60}(?:\([^()]*\d{4}[a-z]?\))?\.(?: <?http\S+)?$/;
const CITES =
  /\b[a-z]{2,} [A-Z]\S+(?: et al\.)? \(\d{4}|\(\d{4}[a-z]?(?:, [\d–-]+)?\),? [a-z]{2,} |[a-z] \((?![^()\d]*:)[A-Z][^()]{1,60} \d{4}[a-z]?\)[.,]/;
const STARTS_ENTRY = /^(?:[^\s,.]+ ){0,2}[^\s,.]+, [^\sa-z\d][^\d“"]{0,200}\. \(?\d{4}[a-z]?[.)]/;
const PLACEHOLDER_WORDS = 12;

const opening = (text: string): string =>
  text
    .slice(0, 1500)
    .replace(/\s+/g, ' ')
    .replace(/^[-*+] /, '');

export function looksLikeEntry(written: string): boolean {
  const text = opening(written);
  const dated = DATED.exec(text);
  if (dated && !CITES.test(text.slice(0, dated.index + dated[0].length))) return true;
  return (
    !CITES.test(text) &&
    (LEGAL.test(text) ||
      PUBLISHED.test(text) ||
      (LISTED.test(text) && text.includes('.') && /\b(?:1[5-9]|20)\d\d\b|doi\.org/.test(text)))
  );
}

/** Whether a paragraph that is no entry says something: it cites, or is longer than "To be added". */
export function looksLikeProse(written: string): boolean {
  const text = opening(written);
  return !looksLikeEntry(text) && (CITES.test(text) || text.split(' ').length > PLACEHOLDER_WORDS);
}

/** Whether a paragraph among entries is the author's: prose, or one short sentence without a year or an address. */
export function looksLikeRemark(written: string): boolean {
  const text = opening(written).replace(/[*_]+$/, '');
  return (
    looksLikeProse(text) ||
    (/ [a-z].*[.!?:]$/.test(text) && !/\d{4}|https?:|\. /.test(text) && !LISTED.test(text))
  );
}

/** The entries of a paragraph that may have one to a line. */
export function entriesIn(lines: readonly string[]): string[] {
  const entries: string[] = [];
  for (const line of lines) {
    const starts = STARTS_ENTRY.test(line) && looksLikeEntry(entries.at(-1) ?? '');
    entries.push(starts ? line : `${entries.pop() ?? ''} ${line}`);
  }
  return entries;
}
