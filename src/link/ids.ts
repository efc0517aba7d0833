/** Spells any text with the characters that are safe in an address, so that different texts never look alike. */
function escaped(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (character) => `~${character.codePointAt(0)?.toString(16)}~`);
}

/** `command:apply`, `command:HOL:typedef`, `ML:Thm.prop_of`. Letter case is kept: `OF` and `of` differ. */
export function entityId(kind: string, logic: string, name: string): string {
  return [kind, ...(logic ? [logic] : []), name].map((part) => escaped(part, /[^\w.-]/gu)).join(':');
}

/** `label:sec:intro`, `citation:knuth84` */
export function keyId(kind: string, key: string): string {
  return `${kind}:${escaped(key, /[^\w.:-]/gu)}`;
}

/** Words for a heading's id or a page's name. It has no colon, so it is never the id of a target. */
export function slug(title: string, maxBytes = 80): string {
  const words =
    title
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}_]+/gu) ?? [];
  // File names are limited in bytes. A character that is cut in two becomes U+FFFD.
  const cut = Buffer.from(words.join('-').normalize()).toString('utf8', 0, maxBytes);
  return cut.replace(/-?\ufffd?$/, '') || 'untitled';
}

/** Hands out names that are not yet taken. */
export class UniqueNames {
  readonly #uses = new Map<string, number>();

  constructor(reserved: readonly string[] = []) {
    for (const name of reserved) this.#uses.set(name, 1);
  }

  has(name: string): boolean {
    return this.#uses.has(name);
  }

  /** The first of the choices that is free, or else the last with a number after it. */
  take(...choices: string[]): string {
    const last = choices.at(-1) ?? '';
    let name = choices.find((choice) => !this.has(choice)) ?? last;
    while (this.has(name)) {
      const count = (this.#uses.get(last) ?? 0) + 1;
      this.#uses.set(last, count);
      name = `${last}--${count}`;
    }
    this.#uses.set(name, 1);
    return name;
  }
}
