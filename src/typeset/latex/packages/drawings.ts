import type { Setup } from '../typesetter.js';
import { graphics } from './graphics.js';
import { listings } from './listings/listings.js';
import { minted } from './listings/minted.js';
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

/** The packages for pictures and program listings. */
export const DRAWING_PACKAGES: Readonly<Record<string, Setup>> = {
  listings,
  minted,
  pict2e: () => {},
  svg: () => {},
  xy,
  xypic: xy,
  'pb-diagram': pbDiagram,
  pgf: tikz(),
  tikz: tikz(),
  'tikz-cd': tikz('tikz-cd'),
  'tikz-3dplot': tikz('tikz-3dplot'),
  pgfplots: tikz('pgfplots'),
  circuitikz: tikz('circuitikz'),
};
