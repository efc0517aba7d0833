import { labelSize } from '../../../../base/tree/label-size.js';
import type { DrawingLabel } from '../../../../base/tree/nodes.js';
import type { Macro } from '../../../../read/tex/meaning.js';
import { POINT } from '../../../../read/tex/quantities.js';
import { braced, Cat, control, detokenize, isCharacter, type Token } from '../../../../read/tex/tokens.js';
import type { Typesetter } from '../../typesetter.js';
import { colorDefinition } from './colors.js';

/** Commands that only isadoc can set, since they link or read files. Each has a star, options and this many arguments. */
const OWN_COMMANDS: ReadonlyMap<string, number> = new Map([
  ...`ref pageref eqref autoref nameref cref Cref cite citep citet label index url includegraphics isa isatt lstinline`
    .split(' ')
    .map((name): [string, number] => [name, 1]),
  ['hyperref', 1],
  ['href', 2],
  ['hyperlink', 2],
]);

/** The same for packages that the engine lacks. Without the package, such a name may be the author's own macro. */
const PACKAGE_COMMANDS: readonly (readonly [names: RegExp, count: number])[] = [
  [/^(gls(pl)?|acr(short|long|full)(pl)?)$/i, 1],
  [/^(num|si|unit|ang)$/, 1],
  [/^(SI|qty|numrange)$/, 2],
  [/^(SI|qty)range$/, 3],
];

/** LaTeX takes these from fonts that the engine lacks. */
const COMPANION_SYMBOLS =
  /^([$SP]|d?dag|pounds|copyright|euro|text(degree|dollar|euro|mu|times|section|dagger|registered|trademark|quotesingle|\w+arrow))$/;

/** Lengths of the page that pictures measure themselves by. */
const PAGE_LENGTHS = /^(textwidth|linewidth|columnwidth|unitlength)$/;

/** Real LaTeX's own, which styles redefine in ways that need the whole style. */
const LEFT_TO_TEX =
  /^(begin|end|par|item|\\|_|tiny|(script|footnote|normal)size|small|[lL]arge|LARGE|[hH]uge|baselinestretch|tikz|(end)?tikzpicture|pgf.*|foreach)$/;

/** Writes tokens as a program for real TeX, along with the definitions that they need from the document. */
export class ProgramWriter {
  readonly labels: DrawingLabel[] = [];
  readonly #doc: Typesetter;
  readonly #definitions = new Map<string, string>();
  readonly #words = new Set<string>();

  constructor(doc: Typesetter) {
    this.#doc = doc;
  }

  /** For all that has been written. */
  get definitions(): string {
    const colors = [...this.#words].map((word) => colorDefinition(this.#doc, word));
    return [...colors, ...this.#definitions.values()].filter(Boolean).join('%\n');
  }

  write(tokens: readonly Token[]): string {
    const { tex } = this.#doc;
    for (const [word] of detokenize(tokens).matchAll(/(?<![\\\w])[A-Za-z][\w-]*/g)) {
      this.#words.add(word);
      if (this.#doc.counters.has(word)) this.#define(`c@${word}`);
    }
    return tex.nested(() =>
      tex.input.within(tokens, () => {
        let [source, column] = ['', 0];
        for (let token = tex.input.next(); token; token = tex.input.next()) {
          const piece = this.#spell(token);
          // TeX's buffer holds one line, and a line break is a blank.
          const breaks = column > 200 && piece === ' ' && !source.endsWith(' ');
          column = breaks ? 0 : column + piece.length;
          source += breaks ? '\n' : piece;
        }
        return source;
      }),
    );
  }

  #spell(token: Token): string {
    const { tex } = this.#doc;
    const { cat, text } = token;
    if (token.node?.type === 'text' && /^[\w .,-]*$/.test(token.node.value))
      return token.node.value.replaceAll('_', '\\_');
    if (cat === Cat.Node || text > '\x7f' || (cat === Cat.Control && COMPANION_SYMBOLS.test(text)))
      return this.#label([token]);
    if (cat !== Cat.Control) return cat === Cat.Other && /[%#\\{}]/.test(text) ? this.#label([token]) : text;
    const count = this.#argumentsOfOwn(text);
    if (count !== undefined) {
      const call = this.#readCall(token, count);
      // An argument that TeX has yet to fill in, as in a macro's body, can only be set by TeX.
      if (!call.some((part) => part.cat === Cat.Parameter)) return this.#label(call);
      tex.input.push(call.slice(1));
      if (/^isa/.test(text)) return text === 'isa' ? '\\textit ' : '\\texttt ';
    }
    if (text === 'begin') {
      const name = tex.argument();
      tex.input.push(braced(name));
      for (const prefix of ['', 'end']) this.#define(prefix + detokenize(name), true);
    }
    this.#define(text);
    if (!/^[A-Za-z@]/.test(text)) return `\\${text}`;
    // A blank that follows in the tokens would be skipped when they are read again.
    return tex.peek()?.cat === Cat.Space ? `\\${text}\\space ` : `\\${text} `;
  }

  /** How many arguments the command has, if it is one that only isadoc can set. */
  #argumentsOfOwn(name: string): number | undefined {
    const isNative = this.#doc.tex.meaning(name).kind === 'command';
    const ofPackage = isNative ? PACKAGE_COMMANDS.find(([names]) => names.test(name)) : undefined;
    return OWN_COMMANDS.get(name) ?? ofPackage?.[1];
  }

  #readCall(token: Token, required: number): Token[] {
    const { tex } = this.#doc;
    const call = [token, ...(tex.star() ? tex.tokens('*') : [])];
    for (let options = tex.optional(); options; options = tex.optional())
      call.push(...tex.tokens('['), ...options, ...tex.tokens(']'));
    for (let count = required; count > 0; count--) call.push(...braced(tex.argument()));
    return call;
  }

  /** Typesets the tokens here, and has TeX keep room for them. */
  #label(tokens: readonly Token[]): string {
    const label: DrawingLabel = {
      type: 'drawingLabel',
      x: 0,
      y: 0,
      across: 0.5,
      down: 'baseline',
      children: [],
    };
    this.#doc.fill(label, 'line', tokens);
    return `\\isadoclabel{${this.labels.push(label) - 1}}{${(labelSize(label.children).width / 10).toFixed(2)}}`;
  }

  #define(name: string, onlyAuthors = false): void {
    if (this.#definitions.has(name) || LEFT_TO_TEX.test(name) || !/^[A-Za-z@]+$/.test(name)) return;
    this.#definitions.set(name, '');
    this.#definitions.set(name, this.#definition(name, onlyAuthors));
  }

  #definition(name: string, onlyAuthors: boolean): string {
    const { tex, host } = this.#doc;
    const meaning = tex.meaning(name);
    const ifLacking = (definition: string): string => `\\isadocprovide\\${name}{${definition}}`;
    if (meaning.kind === 'macro') {
      // isadoc's own macros have tokens from no file. They stand in only for what real LaTeX lacks.
      const isAuthors = meaning.body.some((item) => (typeof item === 'number' ? false : item.stream));
      if (onlyAuthors && !isAuthors && meaning.body.length > 0) return '';
      return isAuthors ? this.#macro(name, meaning) : ifLacking(this.#macro(name, meaning));
    }
    if (meaning.kind === 'alias')
      return `\\def\\${name}{${this.write([meaning.token])}}`.replace(/^.*\{[{}$^_&#]\}$/, '');
    if (meaning.kind === 'register' && meaning.type !== 'tokens') {
      const value = tex.registers.get(meaning.key) ?? 0;
      if (meaning.type === 'count')
        return ifLacking(
          `${name.startsWith('c@') ? `\\newcounter{${name.slice(2)}}` : `\\newcount\\${name}`}\\${name}=${value} `,
        );
      const assignment = `\\${name}=${(value / POINT).toFixed(4)}pt `;
      return PAGE_LENGTHS.test(name) ? assignment : ifLacking(`\\newskip\\${name}${assignment}`);
    }
    const truth = ['iftrue', 'iffalse'].find((other) => other !== name && tex.meaning(other) === meaning);
    if (truth) return ifLacking(`\\let\\${name}\\${truth}`);
    if (meaning.kind === 'undefined' && meaning.name !== name) return `\\let\\${name}\\${meaning.name} `;
    const isSymbol =
      meaning.kind === 'undefined'
        ? host.katex.glyph(name)
        : meaning.kind === 'command' && (meaning.literal !== undefined || /^isa(sym|char)/.test(name));
    return isSymbol ? ifLacking(`\\def\\${name}{${this.#label([control(name)])}}`) : '';
  }

  #macro(name: string, { prefix, parameters, optionalDefault, body }: Macro): string {
    const hash: Token = { cat: Cat.Parameter, text: '#' };
    const tokens = body.flatMap((item) =>
      typeof item === 'number'
        ? [hash, { cat: Cat.Other, text: String(item + 1) }]
        : isCharacter(item, '#') && item.cat === Cat.Parameter
          ? [hash, hash]
          : [item],
    );
    const pattern =
      detokenize(prefix) + parameters.map((end, index) => `#${index + 1}${detokenize(end)}`).join('');
    const head = optionalDefault
      ? `\\let\\${name}\\relax\\newcommand\\${name}[${parameters.length}][{${this.write(optionalDefault)}}]`
      : `\\long\\def\\${name} ${pattern}`;
    return `${head}{${this.write(tokens)}}`;
  }
}
