import { addPeriod, textLength } from './text.js';

/** Joins phrases into sentences and sentences into blocks. Empty phrases leave no punctuation behind. */
export class Prose {
  #done = '';
  #last = '';
  #gap: 'comma' | 'sentence' | 'block' = 'block';

  get midSentence(): boolean {
    return this.#gap === 'comma';
  }

  add(...phrases: string[]): this {
    for (const phrase of phrases.filter(Boolean)) {
      if (this.midSentence) this.#done += `${this.#last}, `;
      else if (this.#last) this.#done += this.#ended() + (this.#gap === 'block' ? '\n\\newblock ' : ' ');
      this.#last = phrase;
      this.#gap = 'comma';
    }
    return this;
  }

  /** Adds a phrase that brings its own closing punctuation, and starts a block. */
  addBlock(phrase: string): this {
    this.add(phrase);
    if (phrase) this.#done += `${this.#last}\n\\newblock `;
    this.#last = '';
    return this.block();
  }

  sentence(wanted = true): this {
    if (wanted && this.midSentence) this.#gap = 'sentence';
    return this;
  }

  block(wanted = true): this {
    if (wanted) this.#gap = 'block';
    return this;
  }

  toString(): string {
    return this.#done + this.#ended();
  }

  #ended(): string {
    return addPeriod(this.#last);
  }
}

export function emphasize(text: string): string {
  return around('\\emph{', text, '}');
}

/** Nothing, if the text is empty. */
export function around(before: string, text: string, after = ''): string {
  return text && before + text + after;
}

export function joined(separator: string, ...parts: string[]): string {
  return parts.filter(Boolean).join(separator);
}

/** "volume~7", but "volume 123". Nothing, if there is no number. */
export function numbered(word: string, number: string): string {
  return around(word + (textLength(number) < 3 ? '~' : ' '), number);
}

export function dashify(pages: string): string {
  return pages.replace(/-+/g, (dashes) => (dashes === '-' ? '--' : dashes));
}

export function isRange(pages: string): boolean {
  return /[-,+–]/.test(pages);
}
