import { ordinaryInText } from '../digest.js';
import type { Setup } from '../typesetter.js';
import { alltt } from './alltt.js';
import { DRAWING_PACKAGES } from './drawings.js';
import { supertabular } from './long-tables.js';
import { MANUAL_PACKAGES } from './manual-packages.js';

/** Their commands are there in every document. */
const BUILT_IN = `isabelle isabellesym isabelletags pdfsetup comment hyperref url nameref graphics graphicx epsf epsfig color
  xcolor ifthen ifpdf proof amsmath amssymb amsfonts latexsym textcomp eurosym array calc makeidx ulem verbatim`;

/** They shape paper, or choose fonts and encodings, and define nothing that a document's text uses. */
const PAPER_ONLY = 'fontenc inputenc a4 a4wide fullpage lmodern times mathptmx wasysym pifont stmaryrd babel';

const PACKAGE_SETUPS: Readonly<Record<string, Setup>> = {
  ...MANUAL_PACKAGES,
  ...DRAWING_PACKAGES,
  alltt,
  supertabular,
  underscore: (doc) => void doc.state(ordinaryInText).add('_'),
};

export const PACKAGES: ReadonlyMap<string, Setup> = new Map<string, Setup>([
  ...`${BUILT_IN} ${PAPER_ONLY}`.split(/\s+/).map((name): [string, Setup] => [name, () => {}]),
  ...Object.entries(PACKAGE_SETUPS),
]);
