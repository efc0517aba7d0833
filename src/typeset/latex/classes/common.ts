import type { Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';

/** Has the class go on in TeX. */
export function continueWith({ tex }: Typesetter, source: string): void {
  tex.input.push(tex.tokens(source));
}

/** Makes each of the commands add a line to the authors on the title page. `#1` is its argument. */
export function authorLines({ tex }: Typesetter, lines: Readonly<Record<string, string>>): void {
  for (const [name, line] of Object.entries(lines)) {
    tex.macros({ [`${name}@line#1`]: `\\g@addto@macro\\@author{${line}}` });
    tex.command(name, () => {
      tex.optional();
      tex.input.push(tex.tokens(`\\${name}@line`));
    });
  }
}

/** Makes each of the commands a labelled paragraph, which waits for the title if that has not been set yet. */
export function titleNotes(doc: Typesetter, labels: Readonly<Record<string, string>>): void {
  const { tex } = doc;
  const state = doc.state(waitingNotes);
  for (const [name, label] of Object.entries(labels)) {
    tex.command(name, () => {
      tex.optional();
      const content = tex.argument();
      const opening = tex.tokens(`\\par\\begingroup\\def\\and{\\unskip, }${label && `\\textbf{${label}} `}`);
      const note = [...opening, ...content, ...tex.tokens('\\endgroup\\par')];
      if (state.titled) tex.input.push(note);
      else if (content.length > 0) state.notes.push(...note);
    });
  }
}

function waitingNotes({ tex }: Typesetter): { titled: boolean; notes: Token[] } {
  const state = { titled: false, notes: [] as Token[] };
  const maketitle = tex.meaning('maketitle');
  const thanks = tex.meaning('thanks');
  tex.command('maketitle', (token) => {
    state.titled = true;
    tex.input.push(state.notes.splice(0));
    // Within the title or a name, it is a footnote in every class.
    const afterTitle = tex.meaning('thanks');
    tex.defineOne('thanks', thanks);
    if (maketitle.kind === 'command') maketitle.run(token);
    tex.defineOne('thanks', afterTitle);
  });
  return state;
}

/** `\newtheorem` for each of the space-separated names, which are their own titles. */
export function theoremsNamed(names: string, shared?: string, within?: string): string {
  const declare = (name: string): string =>
    `\\newtheorem{${name}}${shared ? `[${shared}]` : ''}{${name.charAt(0).toUpperCase()}${name.slice(1)}}${within ? `[${within}]` : ''}`;
  return `${names.split(' ').map(declare).join('')}\\relax`;
}

/** For classes that print no date unless one is given. */
export function withoutDate({ tex }: Typesetter): void {
  tex.macros({ '@date': '' });
}
