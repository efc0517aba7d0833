import type { Catalogue } from '../declarations.js';
import type { Setup } from '../typesetter.js';
import { graphics } from './graphics.js';
import { picture } from './picture/picture.js';
import { pbDiagram } from './tikz/pb-diagram.js';
import { tikz } from './tikz/tikz.js';
import { xy, xyByInput } from './tikz/xy.js';

/** The ways to draw that every document has. */
export const drawings: Setup = (doc) => {
  graphics(doc);
  picture(doc);
  xyByInput(doc);
};

/** The packages for pictures. */
export const DRAWING_PACKAGES: Catalogue = {
  pict2e: {},
  svg: {},
  'xy xypic': { setup: xy, options: { paper: '*' } },
  'pb-diagram': pbDiagram,
  pgf: tikz(),
  tikz: tikz(),
  'tikz-cd': tikz('tikz-cd'),
  'tikz-3dplot': tikz('tikz-3dplot'),
  pgfplots: tikz('pgfplots'),
  circuitikz: tikz('circuitikz'),
};
