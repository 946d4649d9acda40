import { AUTHOR } from '../own-marks.js';
import type { WordPackage } from '../package/package.js';
import type { Part } from '../package/part.js';
import { findAll, named, type XmlElement } from '../package/xml.js';
import { runContent } from '../write/revisions.js';

const isAnchor = named('w:commentRangeStart', 'w:commentRangeEnd', 'w:commentReference');

/** Later versions of Word keep a comment's replies and state in parts of their own. */
const SIDE_PARTS = ['commentsExtended', 'commentsIds', 'commentsExtensible'];
const attributeOf = ({ attributes }: XmlElement, name: string): string | undefined =>
  Object.entries(attributes).find(([key]) => key.endsWith(`:${name}`))?.[1];
const paragraphIds = (comment: XmlElement): string[] =>
  comment.children.flatMap((one) => attributeOf(one, 'paraId') ?? []);

/** A record names a comment by its paragraph's id, or by the durable id that an earlier part gives to that. */
function removeSideRecords(sideParts: readonly Part[], comments: readonly XmlElement[]): void {
  const paragraphs = new Set<string | undefined>(comments.flatMap(paragraphIds));
  const durableIds = new Set<string>();
  for (const side of sideParts)
    for (const record of side.root.children) {
      const durableId = attributeOf(record, 'durableId') ?? '';
      if (!paragraphs.has(attributeOf(record, 'paraId')) && !durableIds.has(durableId)) continue;
      if (durableId) durableIds.add(durableId);
      side.replace(record, '');
    }
}

/** Removes the comments of an earlier marking. Those that someone has answered stay, and their texts are given. */
export function removeEarlierComments(docx: WordPackage): { freedIds: number[]; answered: string[] } {
  const [part] = docx.related('comments');
  const sideParts = SIDE_PARTS.flatMap((kind) => docx.related(kind));
  const questions = new Set(
    sideParts.flatMap(({ root }) => root.children.map((one) => attributeOf(one, 'paraIdParent'))),
  );
  const isAnswered = (comment: XmlElement): boolean => paragraphIds(comment).some((id) => questions.has(id));
  const ours = part?.root.children.filter(({ attributes }) => attributes['w:author'] === AUTHOR) ?? [];
  const gone = ours.filter((comment) => !isAnswered(comment));
  for (const comment of gone) part?.replace(comment, '');

  removeSideRecords(sideParts, gone);

  const goneIds = new Set(gone.map(({ attributes }) => attributes['w:id']));
  for (const story of [docx.main, ...docx.related('footnotes'), ...docx.related('endnotes')]) {
    for (const anchor of findAll(story.root, (one) => isAnchor(one) && goneIds.has(one.attributes['w:id']))) {
      const run = anchor.parent;
      story.replace(run?.name === 'w:r' && runContent(run).length === 1 ? run : anchor, '');
    }
  }
  const textOf = (comment: XmlElement): string =>
    findAll(comment, named('w:t'))
      .map(({ text }) => text)
      .join('');
  return { freedIds: [...goneIds].map(Number), answered: ours.filter(isAnswered).map(textOf) };
}
