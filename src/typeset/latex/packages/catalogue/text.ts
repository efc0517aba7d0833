import type { Catalogue } from '../../declarations.js';
import { ordinaryInText } from '../../digest.js';
import { extdash, hyphenat, ragged2e, relsize, soul, tabto, xspace } from '../text-tools.js';

export const TEXT: Catalogue = {
  extdash: { setup: extdash, options: { honoured: 'shortcuts' } },
  hyphenat: { setup: hyphenat, options: { paper: 'none, htt' } },
  ragged2e: { setup: ragged2e, options: { paper: '*' } },
  realscripts: ({ tex }) =>
    tex.macros({ realsuperscript: '\\textsuperscript', realsubscript: '\\textsubscript' }),
  relsize,
  seqsplit: ({ tex }) => tex.macros({ seqsplit: '{#1}' }),
  soul,
  tabto,
  underscore: {
    setup: (doc) => void doc.state(ordinaryInText).add('_'),
    options: { paper: 'strings, nohyphen' },
  },
  xspace,
};
