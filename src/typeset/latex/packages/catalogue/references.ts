import type { Catalogue } from '../../declarations.js';
import { acronym } from '../acronym.js';
import { cleveref } from '../cleveref/cleveref.js';
import { REFERENCE_LANGUAGES } from '../cleveref/languages.js';
import { nomencl } from '../notes.js';
import { lastpage } from '../pages.js';
import { varioref } from '../varioref.js';

/** References, glossaries and indexes. */
export const REFERENCES: Catalogue = {
  acronym: {
    setup: acronym,
    options: {
      honoured: 'nolist, dua, footnote, printonlyused, printonlyreused, withpage',
      paper: 'smaller, nohyperlinks, nolinebreak, noacroprefix',
    },
  },
  cleveref: {
    setup: cleveref,
    options: {
      honoured: `capitalise, capitalize, noabbrev, nameinlink, sort, nosort, compress, sort&compress,
        ${[...REFERENCE_LANGUAGES.keys()].join()}`,
      paper: 'poorman',
    },
  },
  lastpage,
  nomencl,
  varioref,
};
