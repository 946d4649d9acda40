import type { Group } from './definition.js';

const PRIMARY = ['manuscript', 'interview', 'personal_communication'];

export const PRESETS = new Map<string, Group[]>([
  [
    'legal',
    [
      { id: 'cases', heading: 'Cases', selector: { type: 'legal_case' } },
      { id: 'statutes', heading: 'Statutes', selector: { type: ['legislation', 'bill'] } },
      { id: 'treaties', heading: 'Treaties', selector: { type: 'treaty' } },
      { id: 'secondary', heading: 'Secondary Sources', selector: {} },
    ],
  ],
  [
    'multilingual',
    [
      {
        id: 'vietnamese',
        heading: 'Tài liệu tiếng Việt',
        selector: { field: { language: 'vi' } },
        sort: [{ key: 'author', 'sort-order': 'given-family' }, { key: 'year' }],
      },
      { id: 'other', selector: {} },
    ],
  ],
  [
    'primary-secondary',
    [
      { id: 'primary', heading: 'Primary Sources', selector: { type: PRIMARY } },
      { id: 'datasets', heading: 'Datasets', selector: { type: 'dataset' } },
      { id: 'secondary', heading: 'Secondary Sources', selector: {} },
    ],
  ],
]);
