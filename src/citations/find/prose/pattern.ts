import type { Lexicon } from './lexicon.js';
import type { Token } from './tokens.js';

// Patterns over tokens. A rule is written in reading order, and can be matched forwards or backwards from a
// gap between two tokens. Every repetition has a bound, so a match takes bounded time.

export interface Source {
  tokens: readonly Token[];
  lexicon: Lexicon;
}

/** The tokens from `from` up to `to`, under the name that a rule gave them. */
export interface Part {
  name: string;
  from: number;
  to: number;
}

export interface Match {
  from: number;
  to: number;
  /** In reading order. */
  parts: Part[];
}

interface Scan {
  source: Source;
  direction: 1 | -1;
  parts: Part[];
}

/** Calls `then` with each gap that it can reach from `at`, best first, until `then` accepts one. */
type Search = (scan: Scan, at: number, then: (at: number) => boolean) => boolean;
/** Gives the one gap that it can reach, or `NOWHERE`. */
type Step = (scan: Scan, at: number) => number;

/** Most rules have no choices to go back to, and are run as steps, which costs a fraction of a search. */
export type Rule = Search & { step?: Step };

const NOWHERE = -1;

function stepping(step: Step): Rule {
  const search: Search = (scan, at, then) => {
    const next = step(scan, at);
    return next !== NOWHERE && then(next);
  };
  return Object.assign(search, { step });
}

export function token(test: (token: Token, source: Source) => boolean): Rule {
  return stepping(({ source, direction }, at) => {
    const next = source.tokens[direction > 0 ? at : at - 1];
    return next && test(next, source) ? at + direction : NOWHERE;
  });
}

/** Takes no token, and tests the two around the gap. */
export function gap(test: (left: Token | undefined, right: Token | undefined) => boolean): Rule {
  return stepping(({ source: { tokens } }, at) => (test(tokens[at - 1], tokens[at]) ? at : NOWHERE));
}

function followedBy(first: Rule, second: Rule): Rule {
  const [one, other] = [first.step, second.step];
  if (!one) return (scan, at, then) => first(scan, at, (next) => second(scan, next, then));
  if (other)
    return stepping((scan, at) => {
      const next = one(scan, at);
      return next === NOWHERE ? next : other(scan, next);
    });
  return (scan, at, then) => {
    const next = one(scan, at);
    return next !== NOWHERE && second(scan, next, then);
  };
}

export function seq(...rules: Rule[]): Rule {
  if (rules.length < 2) return rules[0] ?? stepping((_, at) => at);
  const forwards = rules.reduceRight((rest, rule) => followedBy(rule, rest));
  const backwards = rules.reduce((rest, rule) => followedBy(rule, rest));
  const [ahead, back] = [forwards.step, backwards.step];
  if (ahead && back) return stepping((scan, at) => (scan.direction > 0 ? ahead : back)(scan, at));
  return (scan, at, then) => (scan.direction > 0 ? forwards : backwards)(scan, at, then);
}

export function either(...rules: Rule[]): Rule {
  return rules.reduceRight((rest, rule) => (scan, at, then) => rule(scan, at, then) || rest(scan, at, then));
}

/** As often as it can, from `least` to `most` times. */
export function repeat(rule: Rule, least: number, most: number): Rule {
  const from = (done: number, scan: Scan, at: number, then: (at: number) => boolean): boolean =>
    (done < most && rule(scan, at, (next) => from(done + 1, scan, next, then))) ||
    (done >= least && then(at));
  return (scan, at, then) => from(0, scan, at, then);
}

export function maybe(...rules: Rule[]): Rule {
  const rule = seq(...rules);
  return (scan, at, then) => rule(scan, at, then) || then(at);
}

/** As `whole`, for a costly rule without parts, which many forms try at the same gap. */
export function remembered(rule: Rule): Rule {
  let known = new Map<number, number>();
  let last: Source | undefined;
  return stepping((scan, at) => {
    if (scan.source !== last) [last, known] = [scan.source, new Map<number, number>()];
    const key = (at + 1) * scan.direction;
    let end = known.get(key);
    if (end === undefined) {
      let found = NOWHERE;
      rule(scan, at, (next) => (found = next) >= 0);
      known.set(key, (end = found));
    }
    return end;
  });
}

/** Only the rule's best match, so that no part of it is given back. */
export function whole(rule: Rule): Rule {
  return (scan, at, then) => {
    let accepted = false;
    rule(scan, at, (next) => {
      accepted = then(next);
      return true;
    });
    return accepted;
  };
}

export function part(name: string, rule: Rule): Rule {
  return (scan, at, then) =>
    rule(scan, at, (next) => {
      scan.parts.push({ name, from: Math.min(at, next), to: Math.max(at, next) });
      const accepted = then(next);
      scan.parts.pop();
      return accepted;
    });
}

function match(rule: Rule, source: Source, at: number, direction: Scan['direction']): Match | undefined {
  const scan: Scan = { source, direction, parts: [] };
  let found: Match | undefined;
  rule(scan, at, (end) => {
    const parts = scan.parts.toSorted((a, b) => a.from - b.from);
    found = { from: Math.min(at, end), to: Math.max(at, end), parts };
    return true;
  });
  return found;
}

/** The best match that starts at the token `at`. */
export const matchFrom = (rule: Rule, source: Source, at: number): Match | undefined =>
  match(rule, source, at, 1);

/** The best match that ends just before the token `at`. */
export const matchUpTo = (rule: Rule, source: Source, at: number): Match | undefined =>
  match(rule, source, at, -1);

const anyEnd = (): boolean => true;

function look(direction: Scan['direction'], rule: Rule, wanted: boolean): Rule {
  return stepping(({ source }, at) =>
    rule({ source, direction, parts: [] }, at, anyEnd) === wanted ? at : NOWHERE,
  );
}

// These four take no token, and say where the gap must or must not lie.
export const before = (rule: Rule): Rule => look(1, rule, true);
export const after = (rule: Rule): Rule => look(-1, rule, true);
export const notBefore = (rule: Rule): Rule => look(1, rule, false);
export const notAfter = (rule: Rule): Rule => look(-1, rule, false);

export const partsNamed = ({ parts }: { parts: readonly Part[] }, name: string): Part[] =>
  parts.filter((one) => one.name === name);

export const tokensOf = ({ tokens }: Source, stretch: Pick<Part, 'from' | 'to'> | undefined): Token[] =>
  stretch ? tokens.slice(stretch.from, stretch.to) : [];
