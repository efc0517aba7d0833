import { Cat, detokenize, isControl, type Token } from '../../../../read/tex/tokens.js';
import { readNext } from '../../compose.js';
import { findFile } from '../../host.js';
import { bareCaptions } from '../../kernel/floats.js';
import { commaList } from '../../key-values.js';
import { paperOnly, reportProse } from '../../paper-only.js';
import type { Typesetter } from '../../typesetter.js';
import { readOverlay } from './overlays.js';

/** The predefined template that the document has chosen for each element, such as `numbered` for `caption`. */
export const chosenTemplates = (): Map<string, string> => new Map();

/** The templates that the document has written itself, by element. */
export const ownTemplates = (): Map<string, Token[]> => new Map();

/** The elements for the label of an item at each depth. */
export const ENUMERATE_ELEMENTS = ['enumerate item', 'enumerate subitem', 'enumerate subsubitem'];

/** The themes that set the numbers of sections and of items in a ball, a circle or a square. */
const NUMBERING_THEMES =
  `rounded circles rectangles AnnArbor Antibes Bergen Berkeley Berlin Boadilla CambridgeUS Copenhagen Darmstadt
  EastLansing Frankfurt Hannover Ilmenau JuanLesPins Luebeck Madrid PaloAlto Pittsburgh Rochester Warsaw`.split(
    /\s+/,
  );

/** Choosing a template for one of these chooses it for the element that isadoc asks about. */
const PARENT_ELEMENTS: Readonly<Record<string, string>> = {
  'sections/subsections in toc': 'section in toc',
  items: 'enumerate subitem',
  'enumerate items': 'enumerate subitem',
};

/** Where a template names a colour, a font or another template. Such a name is often two words, and no prose. */
const NAMES_IN_TEMPLATES =
  /(\\(use|if|set)beamer\w+\*?|\{beamer(colorbox|boxesrounded)\})(\[[^\]]*\])?\{[^{}]*\}/g;

const hasControl = (template: readonly Token[], name: string): boolean =>
  template.some((token) => isControl(token, name));

/** Whether the document's own template for the element inserts this part, such as `insertcaptionnumber`. */
export function ownTemplateShows(doc: Typesetter, element: string, part: string): boolean {
  return hasControl(doc.state(ownTemplates).get(element) ?? [], part);
}

function hideCaptionLabels(doc: Typesetter): void {
  const bare = doc.state(bareCaptions);
  bare.value = { ...bare.value, figure: true, table: true };
}

/** Themes and templates draw slides. The site has its own look, so only words in them matter. */
export function themes(doc: Typesetter): void {
  const { tex } = doc;

  function reportWords(command: string, template: readonly Token[]): void {
    reportProse(tex, command, tex.tokens(detokenize(template).replace(NAMES_IN_TEMPLATES, '')));
  }

  /** Reads the optional and braced arguments that follow, however many they are. */
  function dropTemplate(command: string): void {
    for (;;) {
      if (tex.optional()) continue;
      const next = tex.nextSolid();
      if (next?.cat !== Cat.BeginGroup) return tex.input.back(next);
      reportWords(command, tex.groupContent(next));
    }
  }

  tex.command('setbeamertemplate', ({ text: command }) => {
    const element = tex.stringArgument();
    const predefined = tex.optionalString();
    doc.state(chosenTemplates).set(PARENT_ELEMENTS[element] ?? element, predefined ?? '');
    const elements = /^(enumerate )?items$/.test(element) ? ENUMERATE_ELEMENTS : [element];
    for (const name of elements) doc.state(ownTemplates).delete(name);
    if (predefined !== undefined) {
      if (tex.peek()?.text === '[' || tex.peek()?.cat === Cat.BeginGroup) dropTemplate(command);
      return;
    }
    const template = tex.argument();
    for (const name of elements) doc.state(ownTemplates).set(name, template);
    if (element === 'caption' && !hasControl(template, 'insertcaptionname')) hideCaptionLabels(doc);
    if (!element.startsWith('enumerate ')) reportWords(command, template);
  });
  tex.command('defbeamertemplate addtobeamertemplate', ({ text: command }) => {
    readOverlay(tex);
    tex.star();
    tex.argument();
    if (command === 'defbeamertemplate') tex.argument();
    dropTemplate(command);
  });

  // A theme beside the document is read, since it may define commands that the talk uses.
  for (const kind of ['', 'color', 'font', 'inner', 'outer']) {
    tex.command(`use${kind}theme`, () => {
      const options = tex.optional();
      const names = commaList(tex.stringArgument());
      if (names.some((name) => NUMBERING_THEMES.includes(name)))
        for (const element of Object.values(PARENT_ELEMENTS)) doc.state(chosenTemplates).set(element, 'ball');
      if (names.includes('metropolis')) doc.state(chosenTemplates).set('caption', 'numbered');
      const own = names
        .map((name) => `beamer${kind}theme${name}`)
        .filter((name) => findFile(doc.host, [`${name}.sty`]));
      if (own.length > 0) readNext(tex, '\\usepackage[', options, `]{${own.join()}}`);
    });
  }

  paperOnly(
    tex,
    { names: 'setbeamercolor setbeamerfont', takes: ['star', 'required', 'required'], losesNoWords: true },
    { names: 'usebeamercolor usebeamerfont', takes: ['star', 'optional', 'required'], losesNoWords: true },
    {
      names: 'setbeamercovered setbeamersize beamerdefaultoverlayspecification metroset',
      takes: ['required'],
    },
    { names: 'resetcounteronoverlays resetcountonoverlays', takes: ['required'] },
    { names: 'subject keywords', takes: ['required'], losesNoWords: true },
    { names: 'beamertemplatenavigationsymbolsempty framebreak' },
    { names: 'beamertemplatebookbibitems beamertemplatearticlebibitems beamertemplatetextbibitems' },
  );
  // A frame is shown once, with all its slides, so there is nothing to go back to or to fade into.
  tex.command('againframe', () => {
    readOverlay(tex);
    while (tex.optional());
    tex.argument();
  });
  tex.command(
    'transdissolve transfade transwipe transboxin transboxout transblindshorizontal transblindsvertical',
    () => {
      readOverlay(tex);
      tex.optional();
    },
  );
}
