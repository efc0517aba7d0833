import { byName, type Package } from '../declarations.js';
import { useChapters } from '../kernel/sections.js';
import { standardTitle } from '../kernel/title.js';
import { subfilesClass } from '../packages/subfiles.js';
import { acmart } from './acmart.js';
import { amsart, amsbook } from './ams.js';
import { beamer } from './beamer/beamer.js';
import { foils, memoir } from './books.js';
import { easychair, eptcs, ieee } from './journals.js';
import { komaArticle, komaBook } from './koma.js';
import { dagstuhl } from './lipics.js';
import { STANDARD_OPTIONS, standardAnd } from './options.js';
import { llncs, svjour, svmono, svmult } from './springer.js';

export const CLASSES: ReadonlyMap<string, Package> = byName({
  'article extarticle proc minimal standalone': {
    setup: (doc, options) => standardTitle(doc, options.includes('titlepage')),
    options: STANDARD_OPTIONS,
  },
  'report book extreport extbook': {
    setup: (doc, options) => {
      useChapters(doc);
      standardTitle(doc, !options.includes('notitlepage'));
    },
    options: STANDARD_OPTIONS,
  },
  scrartcl: komaArticle,
  'scrreprt scrbook': komaBook,
  memoir: {
    setup: memoir,
    options: standardAnd({ paper: 'ebook, oldfontcommands, extrafontsizes, showtrims' }),
  },
  foils: { setup: foils, options: standardAnd({ paper: 'headrule, footrule, dvips' }) },
  llncs,
  svjour3: svjour,
  svmono,
  svmult,
  'amsart amsproc': amsart,
  amsbook,
  acmart,
  'lipics lipics-v2016 lipics-v2018 lipics-v2019 lipics-v2021': dagstuhl('LIPIcs'),
  'oasics-v2021': dagstuhl('OASIcs'),
  beamer,
  subfiles: subfilesClass,
  easychair,
  eptcs,
  IEEEtran: ieee,
});
