const GAP = 6;
/** Time to move the pointer from a mark onto its card. */
const LINGER_MS = 250;

const card = Object.assign(document.createElement('div'), { id: 'card', hidden: true, ariaHidden: 'true' });
let leaving: number | undefined;

const markAt = (target: EventTarget | null): Element | null =>
  target instanceof Element ? target.closest('.mark') : null;

function isInMargin(note: Element, mark: Element): boolean {
  const { top, bottom, left } = note.getBoundingClientRect();
  const bar = document.querySelector('nav')?.getBoundingClientRect().bottom ?? 0;
  return top >= bar && bottom <= innerHeight && left >= mark.getBoundingClientRect().right;
}

/** Copies of a mark's entries, and of those of its problems that are not in sight beside it. */
function contentFor(mark: Element): Element[] {
  const ids = mark.getAttribute('aria-describedby')?.split(' ') ?? [];
  return ids.flatMap((id) => {
    const source = document.getElementById(id);
    if (!source || (source.matches('.note') && isInMargin(source, mark))) return [];
    const copy = source.cloneNode(true) as Element;
    copy.removeAttribute('id');
    for (const link of copy.querySelectorAll('a')) link.tabIndex = -1;
    return [copy];
  });
}

function hide(): void {
  card.hidden = true;
}

/** Shows the card under a mark, or over it where there is no room. */
export function showCard(mark: Element): void {
  clearTimeout(leaving);
  card.replaceChildren(...contentFor(mark));
  card.hidden = !card.hasChildNodes();
  const { top, bottom } = mark.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = card;
  const above = bottom + GAP + height > innerHeight && top > height + GAP;
  // A mark may run over several lines.
  const left = [...mark.getClientRects()].at(above ? 0 : -1)?.left ?? 0;
  const rightmost = document.documentElement.clientWidth - width - GAP;
  card.style.top = `${scrollY + (above ? top - GAP - height : bottom + GAP)}px`;
  card.style.left = `${scrollX + Math.max(GAP, Math.min(left, rightmost))}px`;
}

/** A card with a citation's entries, while the pointer or the focus is on the citation. */
export function setUpCard(): void {
  document.body.append(card);
  document.addEventListener('focusin', ({ target }) => {
    const mark = markAt(target);
    if (mark) showCard(mark);
    else if (!card.contains(target as Node)) hide();
  });
  document.addEventListener('pointerover', ({ target }) => {
    const mark = markAt(target);
    if (mark) showCard(mark);
    else if (card.contains(target as Node)) clearTimeout(leaving);
  });
  document.addEventListener('pointerout', ({ target }) => {
    if (markAt(target) || card.contains(target as Node)) leaving = setTimeout(hide, LINGER_MS);
  });
  document.addEventListener('pointerdown', ({ target }) => {
    if (!markAt(target) && !card.contains(target as Node)) hide();
  });
  document.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') hide();
  });
}
