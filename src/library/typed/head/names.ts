import { lazy } from '../../../collections.js';
import { clueTable, weigh } from '../../../evidence/clue.js';
import { matchAt } from '../../../record/fold.js';
import { makePerson } from '../../../record/parse-names.js';
import { OTHERS, type Person } from '../../../record/person.js';
import { ALONE, type Setting } from '../setting.js';
import { isConnective } from '../wording.js';
import { nameForms, type NameForm } from './name-forms.js';
import { shapesOf, type Shapes } from './name-shapes.js';

/** The people at the start of a text. */
export interface Names {
  people: Person[];
  /** How the first is written. */
  form: NameForm;
  areEditors: boolean;
  /** Whether "and" or "et al." shows that no more follow. */
  isClosed: boolean;
  end: number;
}

/** A person read in one form, with the best reading of those before. Positions count shapes. */
interface Step {
  form: NameForm;
  match: RegExpExecArray;
  end: number;
  /** The marks and words between this person and the one before. */
  joint: string;
  before?: Step;
  needsDate: boolean;
  /** Asks the document, so it is asked only where the form leaves a doubt. */
  isCited: () => boolean;
  listInverts: () => boolean | undefined;
  score: number;
}

/** A place where the list may end, with what follows it. */
interface Ending {
  last: Step;
  /** "et al." and "(eds.)", as shapes. */
  closing: string;
  next: string;
  isClosed: boolean;
  beforeDate: boolean;
  end: number;
}

const FORMS = lazy(nameForms);
/** Each editor may be marked as one. */
const JOINT = /R?(?:[,;/]?(?:&{1,2}|e)|\.?[,;/]{1,2}&?|–(?=[WC],[WI]))/y;
/** "Varga, I. Welk, B. (2011)": a stop alone parts two people, which only a date after them can prove. */
const STOP_AS_JOINT = /(?<=I)(?=[WC],[Ii])|(?<=i)\.(?=[WC],?[Ii])/y;
const CLOSING = /(?:[,;]?&?E)?(?:[.,]?R)?/y;
const hasAnd = (step?: Step): boolean => !!step && /[&e]/.test(step.joint);

const takesInitialsOfLast = ({ match, before, joint }: Step): boolean =>
  joint === ',' && /^[Ii]/.test(match[0]) && !!before && !before.match.groups?.given;
const invertsAgainstHabit = ({ form, before, listInverts }: Step): boolean =>
  !before && form.inverted && !form.hasInitials && listInverts() === false;
const endsBeforeSurname = ({ last, next }: Ending): boolean =>
  /^WI+$/.test(last.match[0]) && !last.before?.form.hasInitials && /^p?W[.,&]/.test(next);

export const STEP_CLUES = clueTable<Step>({
  'a surname of several words': [-0.6, ({ match }) => (match.groups?.family?.match(/[WCi]/g)?.length ?? 1) - 1,
    'Ilona Varga, How Salt Really Moves: Roads in the North (Quay Press, 2011). => Varga/Ilona'],
  'a name in full after initials': [-3, ({ form, before, joint }) => joint === ',' && !!before?.form.hasInitials && !form.hasInitials,
    'Varga I., L’écluse, l’Estuaire, et le Port, Paris, Quai, 2011. => Varga/I.'],
  'a surname first after one that is last': [-2, ({ form, before }) => form.inverted && before?.form.inverted === false,
    'I. Varga and Bea K. Welk. Salt Roads. In Proc. of the Coast Conference, 2011. => Varga/I.; Welk/Bea K.'],
  'initials that the bare surname before lacks': [-9, takesInitialsOfLast,
    'VARGA, I. Écluses et Routes Salines. 2011. Lyon, Quai. => VARGA/I.'],
  'a comma after the "and" of the list': [-4, ({ joint, before }) => joint === ',' && hasAnd(before),
    'Varga, I. and B. Welk, H. Oduya, a Life. Ghent: Quay, 2011. => Varga/I.; Welk/B.'],
  'the text cites this surname': [1, ({ form, isCited }) => !form.hasInitials && !form.needsDate && isCited(),
    '(Varga 2011) || Ilona Varga, Salt. Ghent: Quay, 2011. => Varga/Ilona'],
  'a surname first, in a list that has them last': [-1, invertsAgainstHabit,
    'Al Roe (2001). Gulls. ¶ Bea Welk (2002). Tides. ¶ Cy Poe (2003). Eels. ¶ Ilona Varga, Salt. Ghent: Quay, 2011. => Varga/Ilona'],
}); // prettier-ignore

export const ENDING_CLUES = clueTable<Ending>({
  'a date follows': [8, ({ beforeDate }) => beforeDate,
    'Varga, Ilona Maria, Bea K. Welk, 2011, Salt roads, Coast 4(2): 3-9. => Varga/Ilona Maria; Welk/Bea K.'],
  'a stop or a quotation follows': [1, ({ next, isClosed }) => isClosed || /^[.“"«]/.test(next),
    'Varga I., L’écluse, l’Estuaire, et le Port, Paris, Quai, 2011. => Varga/I.'],
  'they are marked as editors': [4, ({ closing }) => closing.includes('R'),
    'Varga, Ilona (ed.), Peter Oduya: Letters (Quay Press, 2011). => Varga/Ilona'],
  'more names could follow': [-1, ({ next }) => /^[;&e]/.test(next),
    'Ilona von Varga, North Flanders, Salt Road Trade and the Coastal War (Ghent: Quay, 2011) => von Varga/Ilona'],
  'the "surname" is a given name, as in "Ilona K. Varga."': [-3, endsBeforeSurname,
    'Ilona K. Varga, The Salt Road, Ghent, Quay, 2011. => Varga/Ilona K.'],
  'names in full with no "and" before the last': [-2, ({ last, closing }) => last.joint === ',' && !last.form.hasInitials && !closing,
    'Ilona Varga, How Salt Really Moves: Roads in the North (Quay Press, 2011). => Varga/Ilona'],
}); // prettier-ignore

/** The text of a group of a form's match. */
function partOf(name: string, match: RegExpExecArray, text: string, { starts, ends }: Shapes): string {
  const [from = 0, to = 0] = match.indices?.groups?.[name] ?? [];
  return to > from ? text.slice(starts[from], ends[to - 1]) : '';
}

/** Every way to read a list of people, as its last step. Each place is tried once in each form, so it is linear. */
function stepsThrough(text: string, shaped: Shapes, { citing, habits }: Setting): Step[] {
  const { shapes } = shaped;
  const listInverts = (): boolean | undefined => habits().inverts;
  const steps: Step[] = [];
  const waiting = new Map<number, Pick<Step, 'before' | 'joint'>[]>([[0, [{ joint: '' }]]]);
  for (let at = 0; at < shapes.length; at++) {
    const ways = waiting.get(at);
    for (const form of ways ? FORMS() : []) {
      const match = matchAt(form.pattern, shapes, at);
      if (!match || !ways) continue;
      const end = at + match[0].length;
      const isCited = lazy(() => citing.has(partOf('family', match, text, shaped), text));
      const readings = ways.map(({ before, joint }) => {
        const step = {
          form,
          match,
          end,
          joint,
          before,
          needsDate: form.needsDate || (!!before && (before.needsDate || /^\.?$/.test(joint))),
          isCited,
          listInverts,
          score: 0,
        };
        step.score = (before?.score ?? 0) + form.weight + weigh(STEP_CLUES, step).sum;
        return step;
      });
      const step = readings.reduce((a, b) => (b.score > a.score ? b : a));
      steps.push(step);
      const joint = (matchAt(JOINT, shapes, end) ?? matchAt(STOP_AS_JOINT, shapes, end))?.[0];
      if (joint !== undefined)
        waiting.set(end + joint.length, [
          ...(waiting.get(end + joint.length) ?? []),
          { before: step, joint },
        ]);
    }
  }
  return steps;
}

function personOf({ match }: Step, text: string, shaped: Shapes): Person {
  const part = (name: string): string => partOf(name, match, text, shaped);
  return makePerson(part('family'), part('given'), part('suffix') || part('after'));
}

/** Reads the people that a text starts with. `isDateAt` says whether a date begins at an offset. */
export function readNames(
  text: string,
  isDateAt: (offset: number) => boolean = () => false,
  setting = ALONE,
): Names | undefined {
  const shaped = shapesOf(text);
  const { shapes, starts, ends } = shaped;
  const startsWithConnective = ({ match, form, before }: Step): boolean =>
    !form.inverted &&
    // Among names with initials, "A" and "Y" are initials too.
    !(before?.form.hasInitials ? 'Ii' : 'I').includes(shapes.charAt(match.index)) &&
    isConnective(text.slice(starts[match.index], ends[match.index]));

  let chosen: [Ending, number] | undefined;
  for (const last of stepsThrough(text, shaped, setting)) {
    const closing = matchAt(CLOSING, shapes, last.end)?.[0] ?? '';
    const after = last.end + closing.length;
    const end = ends[after - 1] ?? 0;
    const next = shapes.slice(after, after + 3);
    const isClosed = text[end - 1] === '.' || closing !== '';
    const beforeDate = isDateAt(end);
    const runsOn = !isClosed && /^[A-Za-z9(]/.test(next);
    if (
      !beforeDate &&
      (runsOn || (last.needsDate && !closing && !/^[.,]?[“"]/.test(next)) || startsWithConnective(last))
    )
      continue;
    const ending = { last, closing, next, isClosed, beforeDate, end };
    const score = last.score + weigh(ENDING_CLUES, ending).sum;
    if (!chosen || score > chosen[1]) chosen = [ending, score];
  }
  if (!chosen) return undefined;

  const [{ last, closing, end }] = chosen;
  const steps: Step[] = [];
  for (let step: Step | undefined = last; step; step = step.before) steps.push(step);
  const people = steps.reverse().map((step) => personOf(step, text, shaped));
  return {
    people: closing.includes('E') ? [...people, OTHERS] : people,
    form: (steps[0] ?? last).form,
    isClosed: hasAnd(last) || closing.includes('E'),
    areEditors: closing.includes('R'),
    end,
  };
}
