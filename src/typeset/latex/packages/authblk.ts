import { constantMacro } from '../../../read/tex/meaning.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { braced, characters, control, type Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';

interface Marked {
  mark: Token[];
  text: Token[];
}

/** Authors and affiliations, joined by marks. */
export function authblk(doc: Typesetter): void {
  const { tex } = doc;
  const authors: Marked[] = [];
  const affiliations: Marked[] = [];

  function store(): void {
    const raised = ({ mark }: Marked): Token[] =>
      affiliations.length > 1 || (affiliations.length > 0 && hasOwnMarks)
        ? [control('textsuperscript'), ...braced(mark)]
        : [];
    const all = (parts: Token[][]): Token[] => parts.flatMap((part) => [...part, control('and')]);
    const separator = (index: number): string => {
      if (index < authors.length - 1) return 'Authsep';
      return authors.length > 2 ? 'Authands' : 'Authand';
    };
    const names = authors.flatMap((one, index) => [
      ...(index > 0 ? [control(separator(index))] : []),
      ...braced(one.text),
      ...raised(one),
    ]);
    tex.assign('@author', constantMacro(names), true);
    tex.assign(
      '@institute',
      constantMacro(all(affiliations.map((one) => [...raised(one), ...braced(one.text)]))),
      true,
    );
  }

  let hasOwnMarks = false;
  tex.command('author affil', ({ text: command }) => {
    const given = tex.optional();
    hasOwnMarks ||= given !== undefined;
    // Without marks, an affiliation is that of the authors just before it.
    const mark = given ?? characters(String(affiliations.length + 1));
    (command === 'author' ? authors : affiliations).push({ mark, text: tex.argument() });
    store();
  });
  tex.macros({
    Authfont: '',
    Affilfont: '',
    Authsep: ', ',
    Authand: '\\ and ',
    Authands: ', and ',
    authorcr: '\\\\',
  });
  newRegisters(tex, 'glue', 'affilsep');
  doc.counters.create('Maxaffil');
}
