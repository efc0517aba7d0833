import { constantMacro } from '../../../read/tex/meaning.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { inlineListEnvironment, listEnvironment, listStylers } from '../kernel/lists.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { labelLikeSample } from './list-labels.js';

/** The package enumerate: `\begin{enumerate}[(i)]`. */
export function enumerate(doc: Typesetter): void {
  const stylers = doc.state(listStylers);
  if (stylers.has('options')) return;
  stylers.set('options', (list, _, sample) => {
    if (sample) labelLikeSample(doc, list, sample);
  });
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
  tex.command('setdefaultitem', () => {
    for (const level of ['i', 'ii', 'iii', 'iv']) {
      const bullet = tex.argument();
      if (bullet.length > 0) tex.assign(`labelitem${level}`, constantMacro(bullet));
    }
  });
  newRegisters(tex, 'glue', 'pltopsep plpartopsep plitemsep plparsep');
  paperOnly(tex, {
    names: 'setdefaultleftmargin',
    takes: ['required', 'required', 'required', 'required', 'required', 'required'],
  });
}

export function mdwlist(doc: Typesetter): void {
  for (const kind of ['itemize', 'enumerate', 'description'] as const) listEnvironment(doc, `${kind}*`, kind);
}
