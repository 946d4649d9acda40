import * as z from 'zod';
import { GenBibError, type Place } from '../../problem.js';
import { typeNamed, WORK_TYPES } from '../../record/work-type.js';
import { STYLE_NAMES } from '../chicago/editions.js';

// The one definition of a group file. It validates, gives the types, and is built into the JSON Schema.

const text = z.union([z.string(), z.number(), z.boolean()]);
const oneOrMany = <T extends z.ZodType>(item: T): z.ZodUnion<[T, z.ZodArray<T>]> =>
  z.union([item, z.array(item).min(1)]);

function strict<T extends z.ZodRawShape>(shape: T): z.ZodObject<T, z.core.$strict> {
  const allowed = `the keys allowed are ${Object.keys(shape).join(', ')}`;
  return z.strictObject(shape, {
    error: ({ code }) =>
      code === 'unrecognized_keys' ? `unknown key; ${allowed}` : `must be a map; ${allowed}`,
  });
}

function isPattern(source: string): boolean {
  try {
    return new RegExp(source) instanceof RegExp;
  } catch {
    return false;
  }
}

const typeName = z
  .string()
  .refine((name) => typeNamed(name) !== undefined, {
    error: ({ input }) =>
      `unknown type "${String(input)}"; use a BibTeX type or one of ${WORK_TYPES.join(', ')}`,
  })
  .meta({ examples: WORK_TYPES });

const matcher = z.union(
  [
    text,
    z.array(text).min(1),
    strict({ pattern: z.string().refine(isPattern, 'must be a regular expression') }),
  ],
  {
    error: 'must be a value, a list of values, or {pattern: REGEX}',
  },
);

export interface Selector {
  type?: string | string[];
  cited?: 'visible' | 'silent' | 'any';
  field?: Record<string, z.infer<typeof matcher>>;
  not?: Selector;
}

const selector: z.ZodType<Selector> = strict({
  type: oneOrMany(typeName).optional(),
  cited: z.enum(['visible', 'silent', 'any']).optional(),
  field: z.record(z.string(), matcher).optional(),
  not: z.lazy(() => selector).optional(),
});

const sortKey = strict({
  key: z.string().min(1).describe('author, title, year, issued, type, field, or the name of any field'),
  field: z.string().optional(),
  ascending: z.boolean().optional(),
  order: z.array(text).optional(),
  'sort-order': z.enum(['family-given', 'given-family']).optional(),
}).refine(({ key, field }) => key !== 'field' || field, {
  path: ['field'],
  error: 'must name a field, since key is "field"',
});

const group = strict({
  id: text,
  heading: text.optional(),
  selector,
  sort: z
    .union([strict({ template: z.array(sortKey) }), z.array(sortKey)], {
      error: 'must be {template: [{key: …}, …]}',
    })
    .optional(),
  disambiguate: z.enum(['globally', 'locally']).optional(),
  template: z
    .union([
      z.enum(STYLE_NAMES),
      z.string().regex(/\.csl$/, `must be ${STYLE_NAMES.join(', ')} or a .csl file`),
    ])
    .optional(),
});

const groups = z.array(group, 'must be a list of groups').superRefine((list, context) => {
  list.forEach(({ id }, at) => {
    if (list.findIndex((other) => other.id === id) < at)
      context.addIssue({
        code: 'custom',
        path: [at, 'id'],
        message: `"${String(id)}" is another group's; each must be unique`,
      });
  });
});

const FILES = [
  groups,
  z.looseObject({ bibliography: z.looseObject({ groups }) }),
  z.looseObject({ groups }),
] as const;

export type Group = z.infer<typeof group>;
export type SortKey = z.infer<typeof sortKey>;

export function groupsJsonSchema(): object {
  return z.toJSONSchema(z.union(FILES).meta({ title: 'gen-bib groups' }));
}

/** Of a union's alternatives, the one of the right shape holds the real fault. */
function innermost(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  if (issue.code === 'unrecognized_keys')
    return issue.keys.map((key) => ({ ...issue, path: [...issue.path, key] }));
  const fitting =
    issue.code === 'invalid_union'
      ? issue.errors.find((issues) =>
          issues.every(({ code, path }) => path.length > 0 || !/^invalid_(?:type|union|value)$/.test(code)),
        )
      : undefined;
  return (
    fitting?.flatMap((inner) => innermost({ ...inner, path: [...issue.path, ...inner.path] })) ?? [issue]
  );
}

/** The groups in a file's or the metadata's data. `placeOf` says where a path in that data is. */
export function parseGroups(data: unknown, placeOf: (path: PropertyKey[]) => Place): Group[] {
  const isNested = typeof data === 'object' && data !== null && 'bibliography' in data && !('groups' in data);
  const result = FILES[Array.isArray(data) ? 0 : isNested ? 1 : 2].safeParse(data);
  if (result.success) {
    const found = result.data as Group[] | { groups?: Group[]; bibliography: { groups: Group[] } };
    return Array.isArray(found) ? found : (found.groups ?? found.bibliography.groups);
  }
  const issues = result.error.issues.flatMap(innermost);
  const lines = issues.map(({ path, message }) => {
    const where = z.core.toDotPath(Array.isArray(data) || path.length === 0 ? ['groups', ...path] : path);
    return `${where}: ${message.replace(/^Invalid input(?:: expected \w+, received undefined)?$/, 'is missing')}`;
  });
  throw new GenBibError('invalid-groups', lines.join('\n  '), placeOf(issues[0]?.path ?? []));
}
