// The table of docs/architecture.md: what each folder of src/ may import, beside itself and problem.ts.
const LAYERS = {
  evidence: [],
  record: [],
  pandoc: [],
  language: ['record'],
  manuscript: ['pandoc'],
  library: ['record', 'language'],
  'citations/resolve': ['record', 'language'],
  'citations/find': ['record', 'language', 'pandoc', 'citations/resolve'],
  'citations/rewrite': ['record', 'language', 'pandoc', 'citations/resolve', 'citations/find'],
  references: ['record', 'pandoc', 'language'],
  pipeline: ['record', 'pandoc', 'language', 'manuscript', 'library', 'citations', 'references'],
};

const under = (folders) => `^src/(${folders.join('|')})/`;
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    rule('no-circles', {}, { circular: true }),
    ...Object.entries(LAYERS).map(([folder, allowed]) =>
      rule(
        `imports-of-${folder.replace('/', '-')}`,
        { path: under([folder]) },
        {
          path: '^src/',
          pathNot: [
            under([folder, ...allowed, ...(/^(?:pandoc|manuscript)$/.test(folder) ? [] : ['evidence'])]),
            '^src/(collections|encoding|problem)\\.ts$',
          ],
        },
      ),
    ),
    rule('only-bin-imports-cli', { pathNot: '^src/(cli/|bin\\.ts$)' }, { path: '^src/cli/' }),
    rule(
      'every-file-in-a-layer',
      {},
      {
        path: '^src/',
        pathNot: [
          under([...Object.keys(LAYERS), 'cli']),
          '^src/(bin|collections|encoding|index|problem)\\.ts$',
        ],
      },
    ),
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
