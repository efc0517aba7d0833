import { createRequire } from 'node:module';
import type { KatexOptions } from 'katex';
import { vendorFile } from '../../base/package-files.js';
import { repair } from './repair.js';

const load = createRequire(import.meta.url);
const KATEX = vendorFile('katex/katex.min.cjs');

export type Rendered = { html: string } | { error: string };

/** `\htmlClass` marks where our own nodes go. Documents cannot reach it: `glyph` denies that it exists. */
const OPTIONS: KatexOptions = {
  strict: 'ignore',
  trust: ({ command }) => command === '\\htmlClass',
  throwOnError: true,
  maxSize: 100,
};

/** KaTeX, with its answers remembered: manuals repeat their formulas. */
export class Katex {
  readonly #glyphs = new Map<string, string | undefined>();
  readonly #rendered = new Map<string, Rendered>();

  /** The text of `\name` if KaTeX knows it, which is empty for a command that takes arguments. */
  glyph(name: string): string | undefined {
    if (!this.#glyphs.has(name)) this.#glyphs.set(name, probe(name));
    return this.#glyphs.get(name);
  }

  /** HTML and MathML. The formula is inline: displays get their place from our own markup. */
  render(source: string): Rendered {
    let rendered = this.#rendered.get(source);
    if (!rendered) {
      rendered = withRepairs(source);
      this.#rendered.set(source, rendered);
    }
    return rendered;
  }
}

function withRepairs(source: string, tries = 4): Rendered {
  const rendered = attempt(source, OPTIONS);
  const repaired = 'error' in rendered && tries > 0 ? repair(source, rendered.error) : source;
  return repaired === source ? rendered : withRepairs(repaired, tries - 1);
}

function attempt(source: string, options: KatexOptions): Rendered {
  // Loaded with the first formula, and minified, since that takes less time to parse.
  const katex = load(KATEX) as typeof import('katex').default;
  // KaTeX has no option to keep quiet about characters that its fonts lack.
  const { warn } = console;
  console.warn = () => {};
  try {
    return { html: katex.renderToString(source, options) };
  } catch (error) {
    return { error: error instanceof katex.ParseError ? error.rawMessage : String(error) };
  } finally {
    console.warn = warn;
  }
}

function probe(name: string): string | undefined {
  if (!/^([A-Za-z]+|[ -~])$/.test(name) || name.startsWith('html')) return undefined;
  const result = attempt(`\\${name}`, { ...OPTIONS, output: 'mathml' });
  if ('error' in result) return result.error.startsWith('Undefined control sequence') ? undefined : '';
  const markup = result.html.slice(0, result.html.indexOf('<annotation'));
  return markup
    .replace(/<[^>]*>|\u2061/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&');
}
