import { byName, joinKeys, type Keys, type Package } from '../declarations.js';
import { useChapters } from '../kernel/sections.js';
import { standardTitle } from '../kernel/title.js';
import { foils, koma, komaBook, memoir } from './books.js';
import { acmart, amsart, amsbook, easychair, eptcs, ieee, lipics } from './journals.js';
import { llncs, svmono } from './springer.js';

const STANDARD: Keys = {
  honoured: 'titlepage, notitlepage',
  paper: `*pt, *paper, landscape, oneside, twoside, onecolumn, twocolumn, openright, openany, draft, final, fleqn, leqno,
    openbib`,
};

const standardAnd = (keys: Keys): Keys => joinKeys(STANDARD, keys);

export const CLASSES: ReadonlyMap<string, Package> = byName({
  'article extarticle proc minimal standalone': {
    setup: (doc, options) => standardTitle(doc, options.includes('titlepage')),
    options: STANDARD,
  },
  'report book extreport extbook': {
    setup: (doc, options) => {
      useChapters(doc);
      standardTitle(doc, !options.includes('notitlepage'));
    },
    options: STANDARD,
  },
  scrartcl: { setup: koma, options: STANDARD },
  'scrreprt scrbook': {
    setup: komaBook,
    options: standardAnd({ honoured: 'chapterprefix, appendixprefix' }),
  },
  memoir: { setup: memoir, options: STANDARD },
  foils: { setup: foils, options: STANDARD },
  'llncs svjour3': { setup: llncs, options: standardAnd({ honoured: 'envcount*', paper: 'runningheads' }) },
  'svmono svmult': { setup: svmono, options: standardAnd({ honoured: 'envcount*' }) },
  'amsart amsproc': { setup: amsart, options: STANDARD },
  amsbook: { setup: amsbook, options: STANDARD },
  acmart: { setup: acmart, options: STANDARD },
  'lipics lipics-v2016 lipics-v2018 lipics-v2019 lipics-v2021 oasics-v2021': {
    setup: lipics,
    options: STANDARD,
  },
  easychair: { setup: easychair, options: STANDARD },
  eptcs: { setup: eptcs, options: STANDARD },
  IEEEtran: { setup: ieee, options: STANDARD },
});
