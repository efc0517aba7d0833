import { withCapital } from '../../../../base/source/capital.js';
import { constantMacro } from '../../../../read/tex/meaning.js';
import { characters, control } from '../../../../read/tex/tokens.js';
import { bracketed, compose, readNext } from '../../compose.js';
import { declaredKeys, type Package } from '../../declarations.js';
import { extendCommand } from '../../extend-command.js';
import { type HeadParts, type TheoremHead, theoremStyles, theoremWatchers } from '../../kernel/theorems.js';
import type { Typesetter } from '../../typesetter.js';
import { blocks } from './blocks.js';
import { frames } from './frames.js';
import { outline } from './outline.js';
import { acceptOverlay, overlays, presentationMode, readOverlay } from './overlays.js';
import { chosenTemplates, ENUMERATE_ELEMENTS, ownTemplateShows, ownTemplates, themes } from './themes.js';

/** By their style. All share the counter of the first. */
const THEOREMS = {
  plain: 'theorem corollary fact lemma problem solution Theorem Corollary Fact Lemma Problem',
  definition: 'definition definitions example examples Definition Example Examples',
};

/** The titles that differ in German, which the class uses where it is given that language as an option. */
const GERMAN_TITLES: Readonly<Record<string, string>> = {
  ...{ Theorem: 'Satz', Corollary: 'Folgerung', Fact: 'Fakt', Solution: 'Lösung' },
  ...{ Definitions: 'Definitionen', Example: 'Beispiel', Examples: 'Beispiele' },
};

function theorems(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const styles = doc.state(theoremStyles);
  // A theorem takes a number for references, but shows it only in some templates.
  const layout = ({ title, number, note }: HeadParts) => {
    const showsNumber =
      /numbered|ams/.test(doc.state(chosenTemplates).get('theorems') ?? '') ||
      ownTemplateShows(doc, 'theorem begin', 'inserttheoremnumber');
    return compose(
      tex,
      title,
      showsNumber && number.length > 0 ? compose(tex, '~', number) : '',
      note.length > 0 ? compose(tex, '\\ (', note, ')') : '',
    );
  };
  const head: TheoremHead = {
    font: [control('bfseries')],
    noteFont: [],
    punctuation: [],
    layout,
    endsLine: true,
  };
  for (const name of ['plain', 'definition', 'remark', 'example'])
    styles.known.set(name, { italic: name === 'plain', head });
  doc.state(theoremWatchers).push((name) => acceptOverlay(doc, name));

  const isGerman = options.some((option) => option.endsWith('german'));
  const within = options.includes('envcountsect') ? '[section]' : '';
  const declaration = (name: string): string => {
    const english = withCapital(name);
    const title = `{${(isGerman && GERMAN_TITLES[english]) || english}}`;
    return name === 'theorem'
      ? `\\newtheorem{theorem}${title}${within}`
      : `\\newtheorem{${name}}[theorem]${title}`;
  };
  const declarations = Object.entries(THEOREMS).map(
    ([style, names]) => `\\theoremstyle{${style}}${names.split(' ').map(declaration).join('')}`,
  );
  readNext(tex, ...(options.includes('notheorems') ? [] : declarations), '\\theoremstyle{plain}');
}

/** Every level counts in digits. A label has the outer numbers too, unless it is a ball or the like. */
function enumerations(doc: Typesetter): void {
  const { tex } = doc;
  const levels = ['enumi', 'enumii', 'enumiii'];
  for (const [depth, counter] of levels.entries()) {
    tex.macros({ [`the${counter}`]: `\\arabic{${counter}}`, [`p@${counter}`]: '' });
    tex.macros({ [`insert${'sub'.repeat(depth)}enumlabel`]: `\\the${counter}` });
    tex.expandable(`label${counter}`, () => {
      const own = doc.state(ownTemplates).get(ENUMERATE_ELEMENTS[depth] ?? '');
      if (own) return readNext(tex, own);
      if (depth === 0) return readNext(tex, '\\theenumi.');
      const isBare = /ball|circle|square/.test(doc.state(chosenTemplates).get('enumerate subitem') ?? '');
      const outer = isBare ? [] : levels.slice(0, depth);
      readNext(tex, ...outer.map((name) => `\\arabic{${name}}.`), `\\the${counter}`);
    });
  }
}

function titlePage({ tex }: Typesetter): void {
  for (const name of ['title', 'subtitle', 'author', 'institute', 'date']) {
    tex.macros({ [`insert${name}`]: `\\@${name}`, [`insertshort${name}`]: `\\@${name}` });
    extendCommand(tex, name, (earlier) => {
      const short = tex.optional();
      if (short) tex.defineOne(`insertshort${name}`, constantMacro(short));
      tex.input.back(earlier);
    });
  }
  // A logo is on every slide, and is shown once here.
  tex.command('titlegraphic logo', ({ text: name }) =>
    tex.defineOne(`insert${name}`, constantMacro(tex.argument())),
  );
  extendCommand(tex, 'maketitle', (earlier) =>
    readNext(tex, [earlier], '{\\centering\\inserttitlegraphic\\par\\insertlogo\\par}'),
  );
  tex.macros({
    titlepage: '\\maketitle',
    inst: '\\textsuperscript{#1}',
    inserttitlegraphic: '',
    insertlogo: '',
  });
}

/** Notes are for the speaker, and are printed only where the talk asks for that. */
function notes({ tex }: Typesetter): void {
  let areShown = false;
  tex.command('setbeameroption', () => {
    const keys = { owner: '\\setbeameroption', honoured: 'show notes*, hide notes' };
    for (const key of declaredKeys(tex, tex.argument(), keys).keys()) areShown = key.startsWith('show');
  });
  tex.command('note', () => {
    readOverlay(tex);
    tex.optional();
    const text = tex.argument();
    if (areShown) readNext(tex, '\\marginpar{\\def\\item{\\textbullet~}', text, '}');
  });
}

/** `\footnote[frame]` takes the frame's next number, even within a column. */
function frameFootnotes({ tex }: Typesetter): void {
  const meanings = ['c@footnote', 'thefootnote'].map((name) => [name, tex.meaning(name)] as const);
  tex.command('beamer@framenotes', () => {
    for (const [name, meaning] of meanings) tex.assign(name, meaning, false);
  });
  extendCommand(tex, 'footnote', (earlier) => {
    const option = tex.optional();
    if (tex.string(option ?? []) !== 'frame') readNext(tex, [earlier], bracketed(tex, option));
    else readNext(tex, '{\\beamer@framenotes', [earlier], '{', tex.argument(), '}}');
  });
}

/** The bibliography stands in a frame, whose title is its only heading. */
function untitledBibliography({ tex }: Typesetter): void {
  extendCommand(tex, 'thebibliography', (earlier) => readNext(tex, '\\def\\refname{}', [earlier]));
  extendCommand(tex, 'bibliography', (earlier) =>
    readNext(tex, '{\\def\\refname{}', [earlier], '{', tex.argument(), '}}'),
  );
}

/** Every label is the target of a `\hyperlink`, and a link to one slide of a frame leads to the frame. */
function links(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('hyperlink', () => {
    readOverlay(tex);
    const name = tex.stringArgument().replace(/<\d+>$/, '');
    readNext(tex, '\\hyperref', bracketed(tex, characters(name)));
  });
  tex.command('hypertarget', (token) => {
    readOverlay(tex);
    doc.out.inline({ type: 'label', name: tex.stringArgument(), number: '', counter: '', at: tex.at(token) });
  });
}

function setup(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  doc.state(presentationMode).name =
    options.findLast((option) => /^(handout|trans)$/.test(option)) ?? 'beamer';
  for (const kind of ['figure', 'table']) {
    tex.expandable(`fnum@${kind}`, () => {
      const isNumbered =
        doc.state(chosenTemplates).get('caption') === 'numbered' ||
        ownTemplateShows(doc, 'caption', 'insertcaptionnumber');
      readNext(tex, `\\${kind}name`, isNumbered ? `\\space\\the${kind}` : '');
    });
  }
  // A label has a subsection's own number, and the heading on the site also that of its section.
  tex.macros({
    thesubsection: '\\arabic{subsection}',
    '@heading@label@subsection': '\\thesection.\\thesubsection',
  });
  // The class extends the commands of the packages that it loads, so those come first.
  tex.command('beamer@extend', () => {
    for (const define of [
      frames,
      outline,
      blocks,
      themes,
      enumerations,
      titlePage,
      notes,
      frameFootnotes,
      untitledBibliography,
      links,
      overlays,
    ])
      define(doc);
    theorems(doc, options);
  });
  readNext(
    tex,
    '\\definecolor{structure}{rgb}{.2,.2,.7}\\colorlet{alert}{red}\\colorlet{example}{green!50!black}',
    '\\RequirePackage{amsthm,enumerate,alltt,keyval,etoolbox,geometry,pgf}\\beamer@extend',
  );
}

export const beamer: Package = {
  setup,
  options: {
    honoured: 'handout, trans, notheorems, envcountsect, german, ngerman',
    paper: `*pt, smaller, bigger, aspectratio, t, c, compress, draft, final, xcolor, color, hyperref, dvipsnames, svgnames,
      x11names, table, usenames, usepdftitle, ucs, utf8, utf8x, sans, serif, mathsans, mathserif, professionalfont*, fleqn,
      leqno, noamssymb, onlytextwidth, pdftex, red, blue, brown, blackandwhite`,
  },
};
