import type { Catalogue } from '../../declarations.js';
import { acronym } from '../acronym.js';
import { cleveref, varioref } from '../cleveref.js';
import { nomencl } from '../notes.js';
import { lastpage } from '../pages.js';

/** References, glossaries and indexes. */
export const REFERENCES: Catalogue = {
  acronym: { setup: acronym, options: { honoured: 'nolist', paper: 'smaller, nohyperlinks' } },
  cleveref: { setup: cleveref, options: { honoured: 'capitalise, capitalize, noabbrev' } },
  lastpage,
  nomencl,
  varioref,
};
