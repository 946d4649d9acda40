import { weigh } from '../../../evidence/clue.js';
import type { Run } from '../../../pandoc/runs.js';
import type { Citation } from '../citation.js';
import { attributeApart } from './attribute-apart.js';
import { attributeBeside, attributeToEarlier, type Beside } from './attribute-beside.js';
import { onlyAnnounces, type Attribution } from './attribution.js';
import type { Authors } from './authors.js';
import { citationByTitle } from './by-title.js';
import type { YearCase } from './evidence/cases.js';
import { surroundingsOf } from './evidence/surroundings.js';
import { opensBracket } from './evidence/year-position.js';
import { DATE_CLUES, precedesCommunication } from './evidence/year.js';
import type { Lexicon } from './lexicon.js';
import { findMentions, mentionsAround } from './mentions.js';
import { mayHoldYear, readPassage, type Passage } from './passage.js';
import { possibleCitations, type PossibleCitation } from './possible.js';
import { citationOf } from './to-citation.js';
import type { Token } from './tokens.js';

/** How many lists of names on either side of a year are tried as its authors, and searched for a warning. */
const AUTHORS_TRIED = 10;
const AUTHORS_SEARCHED = 40;

/** How a year came to be read as it was. */
export interface YearTrace extends YearCase {
  /** Every reading that was weighed, and those that won. */
  readings: Attribution[];
  chosen: Attribution[];
  /** The signs that it is a date, if those were asked for. */
  dateSigns: string[];
  citations: Citation[];
}

export interface Prose {
  years: YearTrace[];
  citations: Citation[];
  possible: PossibleCitation[];
  /** The last attribution, which a later "idem" goes back to. */
  last?: Attribution;
}

function isDate(trace: YearTrace): boolean {
  trace.dateSigns = weigh(DATE_CLUES, trace).fired.map(({ clue }) => clue.name);
  return trace.dateSigns.length > 0;
}

/** Gives each year of a passage to its authors. */
class PassageReader {
  readonly prose: Prose;
  private readonly attributed = new Map<Token, Attribution[]>();
  /** The names that stand with a year, and that year. */
  private readonly taken = new Map<Token, string>();
  private mentions?: Authors[];

  constructor(
    private readonly passage: Passage,
    last: Attribution | undefined,
    private readonly keepsTraces: boolean,
  ) {
    this.prose = { years: [], citations: [], possible: [], last };
  }

  /** Names beside a year are settled first, so that no other year can claim them. */
  read(): Prose {
    const { passage } = this;
    const besides = passage.years.map((year) => {
      const beside = attributeBeside({ passage, year });
      return this.keepsTraces ? beside : { ...beside, readings: [] };
    });
    for (const one of besides.flatMap(({ attributions }) => attributions)) this.take(one);
    passage.years.forEach((year, at) => {
      const beside = besides[at] as Beside;
      const trace: YearTrace = {
        passage,
        year,
        readings: beside.readings,
        chosen: [],
        dateSigns: [],
        citations: [],
      };
      trace.chosen = this.attribute(trace, beside);
      this.attributed.set(year, trace.chosen);
      this.prose.last = trace.chosen.at(-1) ?? this.prose.last;
      const next = besides[at + 1]?.attributions[0];
      trace.citations.push(...trace.chosen.filter((one) => !onlyAnnounces(one, next)).map(citationOf));
      if (this.keepsTraces) this.prose.years.push(trace);
      this.prose.citations.push(...trace.citations);
    });
    return this.prose;
  }

  /** With a record, the names may start earlier than they seemed to: "Smith, Lee, Wu et al." */
  private take({ authors, year, candidates: [chosen] }: Attribution): void {
    const start = chosen?.first.start ?? authors.last.start;
    for (let at = authors.last.at; (this.passage.tokens[at]?.start ?? -1) >= start; at--)
      this.taken.set(this.passage.tokens[at] as Token, year.date.year);
  }

  private readonly isTaken = ({ last }: Authors): boolean => this.taken.has(last);

  private mentionsNear({ year }: YearCase, reach: number): Authors[] {
    return mentionsAround((this.mentions ??= findMentions(this.passage)), year, reach);
  }

  private attribute(subject: YearTrace, { attributions, noWork, thing }: Beside): Attribution[] {
    const [beside] = attributions;
    if (beside)
      return mayBeTitle(beside) ? [this.attributeApart(subject, beside.authors) ?? beside] : attributions;
    if (noWork) {
      if (precedesCommunication(subject))
        this.prose.possible.push(...possibleCitations(subject, [noWork], this.isTaken));
      return [];
    }
    const { attribution, readings, continuesList } = attributeToEarlier(subject, (year) =>
      year ? this.attributed.get(year)?.at(-1) : this.prose.last,
    );
    subject.readings.push(...readings);
    const found = attribution ?? (continuesList ? undefined : this.attributeApart(subject, thing));
    if (!found && !continuesList) this.leaveUnattributed(subject);
    return found ? [found] : [];
  }

  private attributeApart(subject: YearTrace, beside?: Authors): Attribution | undefined {
    if (isDate(subject)) return undefined;
    const mentions = this.mentionsNear(subject, AUTHORS_TRIED).filter(({ last }) => last !== beside?.last);
    const { attribution, readings } = attributeApart(
      subject,
      surroundingsOf(subject, { mentions, isTaken: this.isTaken, beside }),
    );
    subject.readings.push(...readings);
    return attribution;
  }

  private leaveUnattributed(subject: YearTrace): void {
    const titled = citationByTitle(subject);
    if (titled) subject.citations.push(titled);
    else if (!isDate(subject)) {
      const isCitedSo = ({ last }: Authors): boolean => this.taken.get(last) === subject.year.date.year;
      const mentions = this.mentionsNear(subject, AUTHORS_SEARCHED).filter((one) => !isCitedSo(one));
      this.prose.possible.push(...possibleCitations(subject, mentions, this.isTaken));
    }
  }
}

/** Capitalised words that no record has may be a title or a topic: "Smith's Ethics of Walking (1991)". */
function mayBeTitle(one: Attribution): boolean {
  const { authors, evidence, authorsAre } = one;
  return (
    !evidence.hasRecord &&
    authorsAre === 'beside' &&
    opensBracket(one) &&
    !authors.more &&
    !authors.possessive
  );
}

/** The prose citations of a run, each with what the library says of it. `last` is that of the runs before. */
export function findProse(run: Run, lexicon: Lexicon, last?: Attribution, keepsTraces = false): Prose {
  if (!mayHoldYear(run.text)) return { years: [], citations: [], possible: [], last };
  return new PassageReader(readPassage(run, lexicon), last, keepsTraces).read();
}
