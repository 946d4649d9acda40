import type { Edited } from '../manuscript/manuscript.js';
import { editsFor, type ListForm } from '../old-list/edits.js';
import { enforceLaw } from '../old-list/law.js';
import { losesTypedWords, printedAnew } from '../old-list/losses.js';
import type { ListPlan } from '../old-list/plan.js';
import { refuseUnseenHeading } from '../old-list/section.js';
import { warning, type Problem } from '../problem.js';
import type { Analysis } from '../report/analysis.js';
import { LISTED_KEY } from './options.js';

/** For a list that is written into a source, whose metadata stays as it is: would a later citeproc add another? */
function doubledList({
  manuscript: {
    ast: { meta },
    file,
  },
  citations,
}: Analysis): Problem[] {
  const hasKeys = citations.some(({ group, works }) => group?.node.t === 'Cite' && works.length > 0);
  const hasNocite = !!meta.nocite && !!(meta.bibliography ?? meta.references);
  if (meta[LISTED_KEY] || !(hasKeys || hasNocite)) return [];
  const message = `citeproc, which Quarto and R Markdown also run, would list the works cited by key a second time; add "suppress-bibliography: true" and "${LISTED_KEY}: true" to the metadata`;
  return [warning('doubled-list', message, { file })];
}

/** Carries out a plan for the list. Nothing comes of it unless the law holds for the result. */
export async function writeList(
  { manuscript, report }: Analysis,
  plan: ListPlan,
  form: ListForm,
  track = false,
): Promise<Edited> {
  const edited = await manuscript.apply(editsFor(plan, form), { track });
  report.problems.push(...edited.problems);
  enforceLaw(manuscript, edited.read(), printedAnew(plan), report.problems);
  return edited;
}

/** A manuscript's file with its list renewed. */
export interface Renewed extends Edited {
  bytes: Uint8Array;
  /** Whether it lacks or changes anything that no library can give back. */
  losesWords(): boolean;
}

/** The manuscript in its own format, with nothing changed but its list. Nothing, if there is no list to write. */
export async function withList(analysis: Analysis, track: boolean): Promise<Renewed | undefined> {
  const { plan, report } = analysis;
  if (!plan) return undefined;
  refuseUnseenHeading(analysis.manuscript, plan.section);
  report.problems.push(...doubledList(analysis));
  const edited = await writeList(analysis, plan, 'plain', track);
  const { bytes, problems } = edited;
  // A live list's field is as much the author's as its words.
  return bytes && { ...edited, bytes, losesWords: () => problems.length > 0 || losesTypedWords(plan) };
}
