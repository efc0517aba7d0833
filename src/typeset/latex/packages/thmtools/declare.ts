import { withCapital } from '../../../../base/source/capital.js';
import { text } from '../../../../base/tree/walk.js';
import { constantMacro } from '../../../../read/tex/meaning.js';
import {
  Cat,
  characters,
  control,
  isCharacter,
  splitTokens,
  type Token,
  trimTokens,
} from '../../../../read/tex/tokens.js';
import { compose, readNext } from '../../compose.js';
import { declaredKeys, joinKeys, type Keys } from '../../declarations.js';
import { extendCommand } from '../../extend-command.js';
import {
  defineTheorem,
  type HeadParts,
  PLAIN_HEAD,
  type TheoremStyle,
  theoremStyles,
} from '../../kernel/theorems.js';
import { commaList } from '../../key-values.js';
import type { Typesetter } from '../../typesetter.js';
import { isItalic } from '../amsthm.js';
import { placeLater } from '../later.js';

type Settings = ReadonlyMap<string, Token[]>;

const THEOREM_KEYS: Keys = {
  honoured: `name, title, heading, parent, numberwithin, within, sibling, numberlike, sharenumber, numbered, style, refname,
    Refname, qed, preheadhook, postheadhook, prefoothook, postfoothook`,
  paper: 'shaded, thmbox, mdframed, tcolorbox',
};

const STYLE_KEYS = joinKeys(THEOREM_KEYS, {
  honoured: 'headfont, notefont, bodyfont, headpunct, notebraces, postheadspace, headformat, break',
  paper: 'spaceabove, spacebelow, headindent',
});

const HEAD_FORMATS: Readonly<Record<string, string>> = {
  '': '\\NAME\\ \\NUMBER\\NOTE',
  swapnumber: '\\NUMBER\\ \\NAME\\NOTE',
  margin: '\\NUMBER\\ \\NAME\\NOTE',
};

function layoutOf(
  { tex }: Typesetter,
  settings: Settings,
  noteFont: readonly Token[],
): (parts: HeadParts) => Token[] {
  const written = settings.get('headformat') ?? [];
  const format = compose(tex, HEAD_FORMATS[tex.string(written)] ?? written);
  const [opener, closer] = tex.input.within(settings.get('notebraces') ?? tex.tokens('()'), () => [
    tex.argument(),
    tex.argument(),
  ]);
  return ({ title, number, note }) => {
    const parts: Record<string, readonly Token[]> = {
      NAME: title,
      NUMBER: number.length > 0 ? number : [control('unskip')],
      NOTE: note.length > 0 ? compose(tex, '\\ {', noteFont, opener, note, closer, '}') : [],
    };
    return format.flatMap((token) => (token.cat === Cat.Control && parts[token.text]) || token);
  };
}

function styleOf(doc: Typesetter, settings: Settings): TheoremStyle {
  const { tex } = doc;
  const noteFont = compose(tex, '\\normalfont', settings.get('notefont'));
  const head = {
    font: settings.get('headfont') ?? tex.tokens('\\bfseries'),
    noteFont,
    punctuation: settings.get('headpunct') ?? tex.tokens('.'),
    layout: layoutOf(doc, settings, noteFont),
    endsLine: settings.has('break') || tex.string(settings.get('postheadspace') ?? []).includes('newline'),
  };
  return { italic: isItalic(settings.get('bodyfont') ?? []), head };
}

/** The style for a theorem that shows its number only if there turn out to be more of its kind. */
function numberedUnlessUnique(doc: Typesetter, name: string, style: TheoremStyle): TheoremStyle {
  const { tex } = doc;
  const head = style.head ?? PLAIN_HEAD;
  const layout = head.layout ?? layoutOf(doc, new Map(), head.noteFont);
  const number = control(`number of ${name}`);
  let count = 0;
  tex.defineOne(number.text, {
    kind: 'command',
    run() {
      const shown = [text(` ${doc.plain(`the${name}`)}`)];
      count++;
      doc.out.unskip();
      placeLater(doc, shown, () => (count > 1 ? shown : []));
    },
  });
  return { ...style, head: { ...head, layout: (parts) => layout({ ...parts, number: [number] }) } };
}

/** Gives `\autoref` and cleveref the names in `refname={singular,plural}`. */
function nameForReferences({ tex }: Typesetter, name: string, settings: Settings): void {
  for (const [key, command] of Object.entries({ refname: '\\crefname', Refname: '\\Crefname' })) {
    const [singular, plural = singular] = splitTokens(settings.get(key) ?? [], (token) =>
      isCharacter(token, ','),
    );
    if (!singular?.length) continue;
    if (key === 'refname') tex.defineOne(`${name}autorefname`, constantMacro(singular));
    const names = compose(tex, `{${name}}{`, singular, '}{', trimTokens(plural ?? []), '}');
    readNext(tex, `\\AtBeginDocument{\\ifdefined${command}${command}`, names, '\\fi}');
  }
}

function declareTheorem(doc: Typesetter, name: string, settings: Settings): void {
  const { tex, counters } = doc;
  const styles = doc.state(theoremStyles);
  const oneOf = (keys: string): Token[] | undefined =>
    keys
      .split(' ')
      .map((key) => settings.get(key))
      .find(Boolean);
  const textOf = (keys: string): string => tex.string(oneOf(keys) ?? []);
  const [parent, sibling, numbered] = [
    'parent numberwithin within',
    'sibling numberlike sharenumber',
    'numbered',
  ].map(textOf);
  if (sibling) counters.alias(name, sibling);
  else counters.create(name);
  if (parent) counters.numberWithin(name, parent);

  const chosen = styles.known.get(textOf('style')) ?? styles.current;
  const style = numbered === 'unless unique' ? numberedUnlessUnique(doc, name, chosen) : chosen;
  const title = oneOf('name title heading') ?? characters(withCapital(name));
  const qed = settings.get('qed');
  const endMark = qed?.length === 0 ? [control('qedsymbol')] : qed;
  defineTheorem(doc, name, { ...style, title, counter: numbered === 'no' ? undefined : name, endMark });
  doc.state(theoremHooks).set(name, settings);
  extendCommand(tex, `end${name}`, (earlier) =>
    readNext(tex, settings.get('prefoothook'), [earlier], settings.get('postfoothook')),
  );
  nameForReferences(doc, name, settings);
}

/** The keys of each declared theorem, among which are the hooks around its head. */
export const theoremHooks = (): Map<string, Settings> => new Map();

/** `\declaretheorem` and `\declaretheoremstyle`. */
export function declarations(doc: Typesetter): void {
  const { tex } = doc;
  /** A style may also hold keys for the theorems that use it. */
  const styleSettings = new Map<string, Settings>();
  tex.command('declaretheoremstyle', () => {
    const settings = declaredKeys(tex, tex.optional(), { ...STYLE_KEYS, owner: '\\declaretheoremstyle' });
    const name = tex.stringArgument();
    styleSettings.set(name, settings);
    doc.state(theoremStyles).known.set(name, styleOf(doc, settings));
  });
  tex.command('declaretheorem', () => {
    const [before, names, after] = [tex.optional(), tex.stringArgument(), tex.optional()];
    const own = declaredKeys(tex, compose(tex, before, ',', after), {
      ...THEOREM_KEYS,
      owner: '\\declaretheorem',
    });
    const settings = new Map([...(styleSettings.get(tex.string(own.get('style') ?? [])) ?? []), ...own]);
    for (const name of commaList(names)) declareTheorem(doc, name, settings);
  });
}
