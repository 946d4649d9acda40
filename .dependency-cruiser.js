// The table of docs/architecture.md: what each folder of src/ may import, beside itself and the shared files.
const CORE = ['evidence', 'record', 'language', 'pandoc', 'manuscript', 'library', 'citations', 'references'];
const LAYERS = {
  evidence: [],
  pandoc: [],
  manuscript: ['pandoc'],
  record: ['evidence'],
  language: ['record'],
  library: ['evidence', 'record', 'language'],
  'citations/resolve': ['evidence', 'record', 'language'],
  'citations/find': ['evidence', 'record', 'language', 'pandoc', 'citations/resolve'],
  'citations/rewrite': ['record', 'language', 'pandoc', 'citations/resolve', 'citations/find'],
  references: ['record', 'pandoc', 'language'],
  'old-list': CORE,
  report: [...CORE, 'old-list'],
  pipeline: [...CORE, 'old-list', 'report'],
  host: [...CORE, 'old-list', 'report', 'pipeline'],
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
          pathNot: [under([folder, ...allowed]), '^src/(collections|encoding|problem)\\.ts$'],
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
