// Documents and libraries shaped like real ones, the same on every run.

const SYLLABLES = 'ba ce di fo gu ha ke li mo nu pa re si to vu wa ber lan mor sen'.split(' ');
const WORDS =
  'justice theory of the value in social practice and moral reasons account public norms evidence for agency'.split(
    ' ',
  );

const surname = (at) =>
  [at, at / 20, at / 400, at / 8000]
    .map((part) => SYLLABLES[Math.floor(part) % 20])
    .join('')
    .replace(/^./, (first) => first.toUpperCase());
const prose = (seed, count) =>
  Array.from(
    { length: count },
    (_, at) => WORDS[(seed * 7 + at * at + (seed >> 4) * at) % WORDS.length],
  ).join(' ');

/** About three records to an author; one name in fifty has an accent, and one title in fifty has emphasis. */
export function records(count) {
  return Array.from({ length: count }, (_, at) => ({
    key: `key${at}`,
    authors: Array.from({ length: 1 + (at % 4) }, (__, place) => [
      surname(Math.floor(at / 3) + place * 7919),
      at % 50 === 7 ? 'René' : 'Alex J.',
    ]),
    year: 1960 + ((at * 7) % 64),
    title: `On ${prose(at, 7)} ${surname(at)}`,
    emphasis: at % 50 === 3,
    journal: `Journal of ${surname(at % 200)} Studies`,
    volume: 1 + (at % 90),
    pages: [1 + (at % 300), 30 + (at % 300)],
    doi: `10.5555/bench.${at}`,
    note: ['CORE ARGUMENT', 'RELEVANCE', 'POSITION']
      .map((label, part) => `${label}: ${prose(at + part, 85)}${at % 3 === part ? '—in short' : ''}.`)
      .join(' '),
  }));
}

const names = ({ authors }) => authors.map((name) => name.join(', '));
const lines = (...rows) => `${rows.flat().join('\n')}\n\n`;
const csl = (one) => ({
  id: one.key,
  type: 'article-journal',
  author: one.authors.map(([family, given]) => ({ family, given })),
  title: one.title,
  'container-title': one.journal,
  issued: { 'date-parts': [[one.year]] },
  page: one.pages.join('-'),
  DOI: one.doi,
  note: one.note,
});
const tag = (name, ...content) => `<${name}>${content.flat().join('')}</${name}>`;

const FORMATS = {
  bib: [
    '',
    '',
    (one) =>
      lines(
        `@article{${one.key},`,
        `  author = {${names(one).join(' and ').replaceAll('é', "{\\'e}")}},`,
        `  title = {${one.title}${one.emphasis ? ' and \\emph{Others}' : ''}},`,
        `  journal = {${one.journal}},`,
        `  year = {${one.year}},`,
        `  volume = {${one.volume}},`,
        `  pages = {${one.pages.join('--')}},`,
        `  doi = {${one.doi}},`,
        `  note = {\n  ${one.note}\n  },`,
        '  keywords = {ethics, High}',
        '}',
      ),
  ],
  ris: [
    '',
    '',
    (one) =>
      lines(
        'TY  - JOUR',
        names(one).map((name) => `AU  - ${name}`),
        `TI  - ${one.title}`,
        `JF  - ${one.journal}`,
        `PY  - ${one.year}`,
        `DO  - ${one.doi}`,
        `AB  - ${one.note}`,
        'ER  - ',
      ),
  ],
  nbib: [
    '',
    '',
    (one) =>
      lines(
        `PMID- ${one.key.slice(3)}`,
        `DP  - ${one.year} Jan`,
        `TI  - ${one.title}.`,
        `LID - ${one.doi} [doi]`,
        `AB  - ${one.note}`,
        names(one).map((name) => `FAU - ${name}`),
        `JT  - ${one.journal}`,
      ),
  ],
  enw: [
    '',
    '',
    (one) =>
      lines(
        '%0 Journal Article',
        names(one).map((name) => `%A ${name}`),
        `%T ${one.title}`,
        `%J ${one.journal}`,
        `%D ${one.year}`,
        `%R ${one.doi}`,
        `%X ${one.note}`,
      ),
  ],
  csv: [
    'Authors,Title,Journal,Year,DOI,Abstract\n',
    '',
    (one) =>
      `"${[names(one).join('; '), one.title, one.journal, one.year, one.doi, one.note].join('","')}"\n`,
  ],
  xml: [
    '<xml><records>',
    '</records></xml>',
    (one) =>
      tag(
        'record',
        '<ref-type name="Journal Article">17</ref-type>',
        tag(
          'authors',
          names(one).map((name) => tag('author', name)),
        ),
        tag('title', one.title),
        tag('secondary-title', one.journal),
        tag('year', one.year),
        tag('abstract', one.note),
      ),
  ],
  rdf: [
    '<rdf:RDF>',
    '</rdf:RDF>',
    (one) =>
      tag(
        'bib:Article',
        tag('z:itemType', 'journalArticle'),
        tag(
          'bib:authors',
          one.authors.map(([family, given]) =>
            tag('foaf:Person', tag('foaf:surname', family), tag('foaf:givenName', given)),
          ),
        ),
        tag('dc:title', one.title),
        tag('dc:date', one.year),
        tag('dcterms:abstract', one.note),
      ),
  ],
  json: ['[', ']', (one, at) => `${at ? ',' : ''}${JSON.stringify(csl(one))}\n`],
  yaml: [
    'references:\n',
    '',
    (one) =>
      `${Object.entries(csl(one))
        .map(([name, value], at) => `${at ? ' ' : '-'} ${name}: ${JSON.stringify(value)}`)
        .join('\n')}\n`,
  ],
};

export const EXTENSIONS = Object.keys(FORMATS);

export function library(extension, list) {
  const [head, tail, write] = FORMATS[extension];
  return head + list.map(write).join('') + tail;
}

/** Paragraphs of some 90 words with two citations each, of the first 60 records. */
export function review(paragraphs) {
  const cited = records(60).map(({ authors, year }) => [
    authors.length > 2 ? `${authors[0][0]} et al.` : authors.map(([family]) => family).join(' and '),
    year,
  ]);
  return Array.from({ length: paragraphs }, (_, at) => {
    const [[name, year], other] = [cited[at % 60], cited[(at * 7 + 3) % 60]];
    return `${name} (${year}) argues that ${prose(at, 40)}. The *${prose(at, 2)}* ${prose(at + 1, 40)} (see ${other.join(' ')}, 12).\n`;
  }).join('\n');
}
