import { addCaption } from '../kernel/floats.js';
import { tabularEnvironment } from '../kernel/tables.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

/** A table that runs over pages. A web page needs its head only once. */
export function supertabular(doc: Typesetter): void {
  const { tex } = doc;
  tabularEnvironment(doc, 'supertabular@rows', []);
  tex.macros({
    supertabular: '\\supertabular@rows{#1}\\supertabular@head',
    endsupertabular: '\\supertabular@tail\\endsupertabular@rows',
    'supertabular@head': '\\supertabular@later',
    'supertabular@later': '',
    'supertabular@tail': '\\supertabular@foot',
    'supertabular@foot': '',
    tablefirsthead: '\\gdef\\supertabular@head{#1}',
    tablehead: '\\gdef\\supertabular@later{#1}',
    tabletail: '\\gdef\\supertabular@foot{#1}',
    tablelasttail: '\\gdef\\supertabular@tail{#1}',
  });
  tex.command('tablecaption topcaption bottomcaption', () => addCaption(doc, 'table'));
  paperOnly(tex, { names: 'shrinkheight', takes: ['required'] });
}
