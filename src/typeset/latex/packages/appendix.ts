import { constantMacro } from '../../../read/tex/meaning.js';
import { readNext } from '../compose.js';
import type { Package } from '../declarations.js';
import { appendices, LEVELS } from '../kernel/sections.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

function setup(doc: Typesetter, options: readonly string[]): void {
  const { tex, counters, out } = doc;
  const switches = { title: options.includes('title'), page: options.includes('page') };
  const levels = (): [top: string, below: string] =>
    counters.has('chapter') ? ['chapter', 'section'] : ['section', 'subsection'];
  const assign = (name: string, source: string): void =>
    tex.assign(name, constantMacro(tex.tokens(source)), false);
  /** A later environment goes on with the letters of the one before. */
  let appendixCount = 0;

  /** Has the headings of this counter, from here to the end of the group, count as appendices. */
  function beginAppendices(counter: string, first: number): void {
    const state = doc.state(appendices);
    const outer = state.counter;
    out.endParagraph();
    const { children } = out.container;
    const start = children.length;
    const caption = switches.title && counter !== 'chapter' ? doc.plain('appendixname') : undefined;
    // hyperref takes only the topmost headings for appendices.
    if (counter === levels()[0]) state.counter = counter;
    counters.set(counter, first);
    tex.scope.onLeave(() => {
      state.counter = outer;
      for (const node of children.slice(start))
        if (caption && node.type === 'heading' && node.number && node.level === LEVELS[counter])
          node.caption = caption;
    });
  }

  doc.environment('appendices', () => {
    const [top, below] = levels();
    const bodyCount = counters.value(top);
    beginAppendices(top, appendixCount);
    counters.set(below, 0);
    assign(`the${top}`, `\\Alph{${top}}`);
    assign('@chapapp', '\\appendixname');
    tex.scope.onLeave(() => {
      appendixCount = counters.value(top);
      counters.set(top, bodyCount);
    });
    if (switches.page) readNext(tex, '\\appendixpage');
  });
  doc.environment('subappendices', () => {
    const [, below] = levels();
    beginAppendices(below, 0);
    assign(`the${below}`, `\\setthe${below}`);
  });

  for (const name of ['title', 'page'] as const) {
    tex.command(`appendix${name}on appendix${name}off`, ({ text: command }) => {
      switches[name] = command.endsWith('on');
    });
  }
  tex.command('restoreapp', () => counters.set(levels()[0], appendixCount));
  tex.macros({
    appendixpage: '\\part*{\\appendixpagename}',
    appendixpagename: 'Appendices',
    appendixtocname: 'Appendices',
    setthesection: '\\thechapter.\\Alph{section}',
    setthesubsection: '\\thesection.\\Alph{subsection}',
  });
  paperOnly(tex, {
    names: `addappheadtotoc appendixtocon appendixtocoff appendixtitletocon appendixtitletocoff appendixheaderon
      appendixheaderoff appendicestocpagenum noappendicestocpagenum`,
  });
}

/** The site makes its own table of contents, so what the package adds to the printed one only shapes paper. */
export const appendix: Package = {
  setup,
  options: { honoured: 'title, page', paper: 'toc, titletoc, header' },
};
