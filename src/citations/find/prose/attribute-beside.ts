import { best } from '../../../collections.js';
import { agreementOf, candidatesFor, holds, isExact, verdictOf, type Attribution } from './attribution.js';
import { authorsOf, type Authors } from './authors.js';
import { BESIDE_CLUES } from './evidence/beside.js';
import type { YearCase } from './evidence/cases.js';
import { LATER_YEAR_CLUES } from './evidence/later-year.js';
import { NO_WORK_CLUES, THING_CLUES } from './evidence/lookalikes.js';
import { SURE, withClues, type Evidence } from './evidence/verdict.js';
import { opensBracket } from './evidence/year-position.js';
import { FORMS, type Form } from './forms.js';
import { LATER_FORMS } from './later-forms.js';
import { matchFrom, matchUpTo, partsNamed, type Part } from './pattern.js';
import type { Token } from './tokens.js';

// Reads a year in every declared form, and lets the library choose among the readings.

/** The parts of a form's match around a year, if it has one. */
function partsIn({ lead, trail }: Form, { passage, year }: YearCase): Part[] | undefined {
  const before = matchUpTo(lead, passage, year.at);
  const after = before && trail ? matchFrom(trail, passage, year.at + 1) : { parts: [] };
  return before && after && [...before.parts, ...after.parts];
}

function authorsIn({ shared }: Form, { passage }: YearCase, parts: Part[]): Authors[] {
  if (!shared) return [authorsOf(passage, parts)];
  const members = partsNamed({ parts }, 'member').map(({ from, to }) =>
    authorsOf(
      passage,
      parts.filter((one) => one.from >= from && one.to <= to),
    ),
  );
  if (shared === 'each') return members;
  const [earlier = 0, later = 0] = ['earlier', 'later'].map((name) => partsNamed({ parts }, name).length);
  const own = members.at(-1 - later);
  return own && earlier + later > 0 && members.length > earlier + later ? [own] : [];
}

function formAlone(form: Form, hasRecord: boolean): Evidence {
  const [name, weight] = hasRecord ? ['a record fits', SURE] : ['the form, with no record', form.weight];
  return { hasRecord, sum: weight, doubtful: !!form.doubtful, reasons: [{ name, weight }] };
}

function readingIn(form: Form, subject: YearCase): Attribution[] {
  const parts = partsIn(form, subject);
  return (parts ? authorsIn(form, subject, parts) : []).map((authors) => {
    const { passage, year } = subject;
    const candidates = candidatesFor(subject, authors, true).filter((one) => !form.exact || isExact(one));
    const pairing = { passage, year, authors, candidates };
    const evidence = withClues(BESIDE_CLUES, pairing, formAlone(form, candidates.length > 0));
    return {
      passage,
      year,
      authors,
      candidates,
      evidence,
      authorsAre: form.shared ? 'apart' : 'beside',
      form: form.name,
    };
  });
}

/** The readings in the order of the forms, up to one that no later form can better. */
function readingsOf(subject: YearCase): Attribution[][] {
  const readings: Attribution[][] = [];
  for (const form of FORMS) {
    const reading = readingIn(form, subject);
    if (reading.length > 0) readings.push(reading);
    if (reading.some((one) => one.candidates.some(isExact) && holds(one))) break;
  }
  return readings;
}

/** What the names beside a year make of it. */
export interface Beside {
  /** One attribution, or one for each of several authors who share the year. Without a record, they are reported. */
  attributions: Attribution[];
  /** Every reading that was weighed. */
  readings: Attribution[];
  /** Names with which the year cites nothing, such as a taxon's authority. */
  noWork?: Authors;
  /** Names beside it that the sentence shows to be a place or a thing. */
  thing?: Authors;
}

export function attributeBeside(subject: YearCase): Beside {
  const readings = readingsOf(subject);
  const held = readings.map((reading) => reading.filter(holds)).filter((reading) => reading.length > 0);
  const listed = held.filter((reading) => reading.some(({ evidence }) => evidence.hasRecord));
  const [attributions = []] =
    listed.length > 0
      ? best(listed, (reading) => Math.max(...reading.map(agreementOf)))
      : best(held, ([first]) => first?.evidence.sum ?? 0);
  const left = attributions.length > 0 ? [] : readings.flat();
  return {
    attributions,
    readings: readings.flat(),
    noWork: left.find((one) => NO_WORK_CLUES.some((clue) => clue.holds(one)))?.authors,
    thing: left.find((one) => opensBracket(one) && THING_CLUES.some((clue) => clue.holds(one)))?.authors,
  };
}

/** A year that goes on a list of years, or that follows "idem". `earlierAt` gives what an earlier year cites. */
export function attributeToEarlier(
  subject: YearCase,
  earlierAt: (year: Token | undefined) => Attribution | undefined,
): { attribution?: Attribution; readings: Attribution[]; continuesList: boolean } {
  const { passage, year } = subject;
  const readings: Attribution[] = [];
  let continuesList = false;
  for (const form of LATER_FORMS) {
    const parts = partsIn(form, subject);
    const before = parts && passage.tokens[partsNamed({ parts }, 'earlier')[0]?.from ?? -1];
    if (!parts || (before && before.bracket !== year.bracket)) continue;
    continuesList ||= !!before && form.weight > 0;
    const earlier = earlierAt(before);
    if (!earlier) continue;
    const { authors } = earlier;
    const candidates = candidatesFor(subject, authors);
    const start = {
      ...formAlone(form, candidates.length > 0),
      doubtful: verdictOf(earlier) === 'listed with a warning',
    };
    const evidence = withClues(LATER_YEAR_CLUES, { passage, year, authors, candidates, earlier }, start);
    const attribution: Attribution = {
      passage,
      year,
      authors,
      candidates,
      evidence,
      authorsAre: 'earlier',
      form: form.name,
    };
    readings.push(attribution);
    if (holds(attribution)) return { attribution, readings, continuesList };
  }
  return { readings, continuesList };
}
