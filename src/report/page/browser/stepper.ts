import { showCard } from './card.js';

const KEYS: Record<string, number> = { n: 1, p: -1 };
const BUTTONS = { next: 1, previous: -1 };

const notes = [...document.querySelectorAll<HTMLElement>('main .note')];
const kind = document.querySelector<HTMLSelectElement>('#kind');
let current: HTMLElement | undefined;

const markOf = (note: HTMLElement): HTMLElement | null =>
  document.querySelector(`.mark[aria-describedby~="${note.id}"]`);

const chosenNotes = (): HTMLElement[] =>
  notes.filter(({ dataset }) => !kind?.value || dataset.code === kind.value);

function showPosition(): void {
  const chosen = chosenNotes();
  const at = current ? chosen.indexOf(current) : -1;
  document.querySelector('#position')?.replaceChildren(at < 0 ? '' : `${at + 1} of ${chosen.length}`);
}

function select(note: HTMLElement): void {
  for (const old of document.querySelectorAll('.current')) old.classList.remove('current');
  for (const part of [note, markOf(note)]) part?.classList.add('current');
  current = note;
  showPosition();
}

/** Brings a problem's words to the middle of the window, or the problem itself if it has none. */
function goTo(note: HTMLElement, { focus = true } = {}): void {
  select(note);
  const mark = markOf(note);
  (mark ?? note).scrollIntoView({ block: 'center' });
  if (focus) (mark ?? note).focus({ preventScroll: true });
  if (mark) showCard(mark);
}

/** Goes on from the current problem, and round at either end. */
function step(by: number, how?: { focus: boolean }): void {
  const chosen = chosenNotes();
  const at = current ? chosen.indexOf(current) : -1;
  const next = chosen.at(at < 0 ? Math.min(by, 0) : (at + by) % chosen.length);
  if (next) goTo(next, how);
}

/** A link to a problem leads to its words, which the link's plain target may lie far from. */
function follow(event: MouseEvent): void {
  const link = (event.target as Element).closest('a[href^="#problem-"]');
  const note = notes.find(({ id }) => link?.getAttribute('href') === `#${id}`);
  if (!link || !note) return;
  event.preventDefault();
  if (link.matches('.mark')) select(note);
  else goTo(note);
}

export function setUpStepper(): void {
  document.querySelector('#stepper')?.removeAttribute('hidden');
  for (const [button, by] of Object.entries(BUTTONS)) {
    // A button keeps the focus, so that it can be pressed again.
    document.getElementById(button)?.addEventListener('click', () => {
      step(by, { focus: false });
    });
  }
  kind?.addEventListener('change', showPosition);
  document.addEventListener('click', follow);
  document.addEventListener('keydown', (event) => {
    const by = KEYS[event.key];
    if (!by || event.ctrlKey || event.metaKey || event.altKey) return;
    // In the menu, a letter would also pick an option.
    event.preventDefault();
    step(by);
  });
}
