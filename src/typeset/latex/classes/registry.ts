import { useChapters } from '../kernel/sections.js';
import { standardTitle } from '../kernel/title.js';
import type { Setup } from '../typesetter.js';
import { foils, koma, komaBook, memoir } from './books.js';
import { acmart, amsart, amsbook, easychair, eptcs, ieee, lipics } from './journals.js';
import { llncs, svmono } from './springer.js';

const SETUPS: Readonly<Record<string, Setup>> = {
  'article extarticle proc minimal standalone': (doc, options) =>
    standardTitle(doc, options.includes('titlepage')),
  'report book extreport extbook': (doc, options) => {
    useChapters(doc);
    standardTitle(doc, !options.includes('notitlepage'));
  },
  scrartcl: koma,
  'scrreprt scrbook': komaBook,
  memoir,
  foils,
  'llncs svjour3': llncs,
  'svmono svmult': svmono,
  'amsart amsproc': amsart,
  amsbook,
  acmart,
  'lipics lipics-v2016 lipics-v2018 lipics-v2019 lipics-v2021 oasics-v2021': lipics,
  easychair,
  eptcs,
  IEEEtran: ieee,
};

export const CLASSES: ReadonlyMap<string, Setup> = new Map(
  Object.entries(SETUPS).flatMap(([names, setup]) => names.split(' ').map((name) => [name, setup] as const)),
);
