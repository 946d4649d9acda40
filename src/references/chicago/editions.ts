/** All that the editions of the Chicago Manual differ in. */
export interface Edition {
  /** A list of more than `most` authors is cut to `shown` and "et al." */
  authors: { most: number; shown: number };
  /** The most names that a citation in the text spells out. */
  namesInText: number;
  placeOfPublication: boolean;
  chapterPages: boolean;
  italicReports: boolean;
  /** Whether a month and day are followed by the year again. */
  repeatsYear: boolean;
  /** What stands between a site's name and a page's date. */
  beforeWebDate: string;
}

export const EDITIONS = {
  'chicago-17': {
    authors: { most: 10, shown: 7 },
    namesInText: 3,
    placeOfPublication: true,
    chapterPages: true,
    italicReports: false,
    repeatsYear: true,
    beforeWebDate: '. ',
  },
  'chicago-18': {
    authors: { most: 6, shown: 3 },
    namesInText: 2,
    placeOfPublication: false,
    chapterPages: false,
    italicReports: true,
    repeatsYear: false,
    beforeWebDate: ', ',
  },
} satisfies Record<string, Edition>;

/** The styles that are built in. */
export type StyleName = keyof typeof EDITIONS;
export const STYLE_NAMES = Object.keys(EDITIONS) as StyleName[];
