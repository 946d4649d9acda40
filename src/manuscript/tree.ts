import type { PandocDocument } from '../pandoc/ast.js';
import type { Locate, Manuscript } from './manuscript.js';

/** A document that is only an AST, as the filter's is. */
export function treeManuscript(ast: PandocDocument, file?: string, locate: Locate = () => ({})): Manuscript {
  return { ast, file, locate, apply: () => Promise.resolve({ read: () => ast, problems: [] }) };
}
