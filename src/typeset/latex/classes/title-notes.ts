import { characters, control, detokenize, splitTokens, type Token } from '../../../read/tex/tokens.js';
import { addToHook } from '../kernel/hooks.js';
import { titleStyle } from '../kernel/title.js';
import type { Typesetter } from '../typesetter.js';

/** The labelled paragraphs that follow a title, such as keywords. They wait for `\title@notes`. */
export class TitleNotes {
  readonly #doc: Typesetter;
  /** In the order in which they are printed. */
  readonly #waiting = new Map<string, { label: string; content: Token[] }>();
  #arePrinted = false;

  constructor(doc: Typesetter) {
    this.#doc = doc;
    const { tex } = doc;
    tex.command('title@notes', () => this.#print());
    doc.state(titleStyle).finish = () => [control('title@notes')];
    // Without a title, they would be lost.
    addToHook(doc, 'enddocument', [control('title@notes')]);
  }

  declare(name: string, label: string): void {
    this.#waiting.set(name, { label, content: [] });
  }

  /** `separator` stands between this and what the note has already. */
  add(name: string, content: readonly Token[], separator = '\\par'): void {
    const note = this.#waiting.get(name);
    if (!note || content.length === 0) return;
    note.content.push(...this.#doc.tex.tokens(note.content.length > 0 ? separator : ''), ...content);
    if (this.#arePrinted) this.#print();
  }

  #print(): void {
    const { tex } = this.#doc;
    this.#arePrinted = true;
    const paragraphs = [...this.#waiting.values()]
      .filter(({ content }) => content.length > 0)
      .flatMap(({ label, content }) => [
        ...tex.tokens(`\\par\\begingroup\\let\\and\\keyword@and${label && `\\textbf{${label}} `}`),
        ...content.splice(0),
        ...tex.tokens('\\endgroup\\par'),
      ]);
    tex.input.push(paragraphs);
  }
}

export function notesOfTitle(doc: Typesetter): TitleNotes {
  doc.tex.macros({ 'keyword@and': '\\unskip, ' });
  return new TitleNotes(doc);
}

/** Makes each of the commands a note of the title, with that label. They are printed in this order. */
export function titleNotes(doc: Typesetter, labels: Readonly<Record<string, string>>): void {
  const notes = doc.state(notesOfTitle);
  for (const [name, label] of Object.entries(labels)) {
    notes.declare(name, label);
    doc.tex.command(name, () => {
      doc.tex.optional();
      notes.add(name, doc.tex.argument());
    });
  }
}

/** `\ccsdesc[weight]{Area~Subject}` of the ACM's classification. With `groups`, an area is named only once. */
export function subjectClassification(doc: Typesetter, groups: boolean): void {
  const { tex } = doc;
  let previous = '';
  tex.command('ccsdesc', () => {
    tex.optional();
    const [area = [], ...subject] = splitTokens(tex.argument(), ({ text }) => text === '~');
    const isRepeated = groups && subject.length > 0 && detokenize(area) === previous;
    previous = detokenize(area);
    const path = [...(isRepeated ? [] : [area]), ...subject];
    const content = path.flatMap((part, index) => [...characters(index > 0 ? ' → ' : ''), ...part]);
    doc.state(notesOfTitle).add('ccsdesc', content, '; ');
  });
}
