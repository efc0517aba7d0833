import type { Expander } from '../../read/tex/expander.js';
import { substituted } from '../../read/tex/meaning.js';
import { ScopedMap } from '../../read/tex/save-stack.js';
import { control, detokenize, type Token } from '../../read/tex/tokens.js';
import { declares, type Keys, reportOption } from './declarations.js';
import { keyValueList } from './key-values.js';

export type KeyEntry = readonly [key: string, value: Token[]];

interface Style {
  /** A list of keys, with `#1` for the value. */
  body: readonly Token[];
  parameters: number;
  /** The value where none is given. */
  fallback?: Token[];
}

/** Keys as pgfkeys has them: `name/.style={…}` makes a key that stands for others until the group ends. */
export class KeyStyles {
  readonly #tex: Expander;
  readonly #keys: Keys & { owner: string };
  readonly #styles: ScopedMap<Style>;

  constructor(tex: Expander, keys: Keys & { owner: string }) {
    this.#tex = tex;
    this.#keys = keys;
    this.#styles = new ScopedMap(tex.scope);
  }

  define(name: string, body: readonly Token[], parameters = 1): void {
    this.#styles.set(name, { body, parameters });
  }

  /** The keys that the tokens stand for, in order. Those that are not declared are reported and left out. */
  read(tokens: readonly Token[] | undefined): KeyEntry[] {
    return this.#tex.nested(() => keyValueList(this.#tex, tokens).flatMap((entry) => this.#resolve(entry)));
  }

  #resolve([key, value]: KeyEntry): KeyEntry[] {
    const [name = '', handler] = key.split('/.');
    if (handler && this.#handle(name, handler, value)) return [];
    const option = value.length > 0 ? `${key}=${detokenize(value)}` : key;
    const style = this.#styles.get(key) ?? this.#styles.get(option);
    if (style) return this.read(this.#instance(style, value));
    if (!handler && declares(this.#keys, option)) return [[key, value]];
    // A key that is unknown with any value is reported once, and not for each value.
    const { owner, honoured, paper } = this.#keys;
    reportOption(this.#tex, owner, `${honoured},${paper}`.includes(`${key}=`) ? option : key);
    return [];
  }

  /** Acts on `name/.handler=value`, and says whether it knows the handler. */
  #handle(name: string, handler: string, value: Token[]): boolean {
    const tex = this.#tex;
    const { body = [], parameters = 1 } = this.#styles.get(name) ?? {};
    if (handler === 'style') this.define(name, value);
    else if (handler === 'style 2 args') this.define(name, value, 2);
    else if (handler === 'append style')
      this.define(name, [...body, ...tex.tokens(','), ...value], parameters);
    else if (handler === 'default') this.#styles.set(name, { body, parameters, fallback: value });
    else if (handler === 'style n args') {
      const [count = [], keys = []] = this.#arguments(value, 2);
      this.define(name, keys, Math.min(9, Number(tex.string(count)) || 0));
    } else return false;
    return true;
  }

  #instance({ body, parameters, fallback = [] }: Style, given: Token[]): Token[] {
    const value = given.length > 0 ? given : fallback;
    const values = parameters === 1 ? [value] : this.#arguments(value, parameters);
    const tokens = substituted(body, values);
    // A style may use itself.
    this.#tex.spend(control('pgfkeys'), tokens.length);
    return tokens;
  }

  #arguments(value: readonly Token[], count: number): Token[][] {
    const tex = this.#tex;
    return tex.input.within(value, () => Array.from({ length: count }, () => tex.argument()));
  }
}
