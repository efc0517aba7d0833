import { newRegisters } from '../../../read/tex/registers.js';
import { ignore } from '../ignore.js';
import { inlineListEnvironment, listEnvironment, listStylers } from '../kernel/lists.js';
import type { Typesetter } from '../typesetter.js';
import { labelLikeSample } from './list-labels.js';

/** The package enumerate: `\begin{enumerate}[(i)]`. */
export function enumerate(doc: Typesetter): void {
  const stylers = doc.state(listStylers);
  if (stylers.has('options')) return;
  stylers.set('options', (list, _, sample) => void (sample && labelLikeSample(doc, list, sample)));
}

export function paralist(doc: Typesetter): void {
  const { tex } = doc;
  enumerate(doc);
  const kinds = { item: 'itemize', enum: 'enumerate', desc: 'description', blank: 'description' } as const;
  for (const [suffix, kind] of Object.entries(kinds)) {
    listEnvironment(doc, `compact${suffix} aspara${suffix}`, kind);
    inlineListEnvironment(doc, `inpara${suffix}`, kind);
  }
  tex.command('setdefaultenum', () => {
    const samples = [tex.argument(), tex.argument(), tex.argument(), tex.argument()];
    doc.state(listStylers).set('defaults', (list, _, options) => {
      const sample = samples[list.enumerations - 1];
      if (list.counter && !options && sample?.length) labelLikeSample(doc, list, sample);
    });
  });
  newRegisters(tex, 'glue', 'pltopsep plpartopsep plitemsep plparsep');
  ignore(tex, { mmmm: 'setdefaultitem', mmmmmm: 'setdefaultleftmargin' });
}

export function mdwlist(doc: Typesetter): void {
  for (const kind of ['itemize', 'enumerate', 'description'] as const) listEnvironment(doc, `${kind}*`, kind);
}
