import { byName, type Package } from '../declarations.js';
import { ALGORITHMS } from './catalogue/algorithms.js';
import { BOXES } from './catalogue/boxes.js';
import { BUILT_IN } from './catalogue/built-in.js';
import { CITATIONS } from './catalogue/citations.js';
import { FLOATS } from './catalogue/floats.js';
import { FORMULAS } from './catalogue/formulas.js';
import { FRAMES } from './catalogue/frames.js';
import { LANGUAGES } from './catalogue/languages.js';
import { LISTS } from './catalogue/lists.js';
import { PROGRAMMING } from './catalogue/programming.js';
import { REFERENCES } from './catalogue/references.js';
import { STRUCTURE } from './catalogue/structure.js';
import { TABLES } from './catalogue/tables.js';
import { TEXT } from './catalogue/text.js';
import { THEOREMS } from './catalogue/theorems.js';
import { THESES } from './catalogue/theses.js';
import { TREES } from './catalogue/trees.js';
import { VERBATIM } from './catalogue/verbatim.js';
import { DRAWING_PACKAGES } from './drawings.js';
import { MANUAL_PACKAGES } from './manual-packages.js';
import { PAPER_PACKAGES } from './paper-packages.js';
import { SYMBOL_PACKAGES } from './symbols.js';

export const PACKAGES: ReadonlyMap<string, Package> = byName({
  ...BUILT_IN,
  ...PAPER_PACKAGES,
  ...SYMBOL_PACKAGES,
  ...FORMULAS,
  ...THEOREMS,
  ...LISTS,
  ...TABLES,
  ...FLOATS,
  ...CITATIONS,
  ...REFERENCES,
  ...ALGORITHMS,
  ...VERBATIM,
  ...LANGUAGES,
  ...FRAMES,
  ...BOXES,
  ...TREES,
  ...THESES,
  ...STRUCTURE,
  ...TEXT,
  ...PROGRAMMING,
  ...MANUAL_PACKAGES,
  ...DRAWING_PACKAGES,
});
