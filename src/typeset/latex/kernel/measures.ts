import type { Node } from '../../../base/tree/nodes.js';
import { isBlank, oneLine } from '../../../base/tree/walk.js';
import { EM } from '../../../read/tex/quantities.js';
import { readRegister } from '../../../read/tex/registers.js';
import { Cat, characters, type Token } from '../../../read/tex/tokens.js';
import { printedWords } from '../prose.js';
import type { Typesetter } from '../typesetter.js';

export type Extent = 'width' | 'height' | 'depth';

/** There are no fonts to measure, so a character is half an em wide and a line one em high. Nothing has no size. */
export function estimate({ tex }: Typesetter, nodes: readonly Node[], extent: Extent): number {
  if (isBlank(nodes)) return 0;
  tex.estimates.read();
  if (extent === 'width') return Math.max(1, [...oneLine(nodes)].length) * 0.5 * EM;
  return Math.round((extent === 'height' ? 0.8 : 0.2) * EM);
}

/** Reports a choice that rests on a guess, unless all its branches print the same. */
export function reportGuess(
  { tex }: Typesetter,
  command: Token,
  branches: readonly (readonly Token[])[],
): void {
  const contentOf = (branch: readonly Token[]): string =>
    [
      ...printedWords(tex, branch).join('').replace(/\s/g, ''),
      // These print nothing themselves, but choose between the texts that follow.
      ...branch
        .filter(({ text, node }) => node || /^@(first|second)oftwo$|^@gobble$|^@?\w+(true|false)$/.test(text))
        .map(({ text }) => `\\${text}`),
    ].join('');
  if (new Set(branches.map(contentOf)).size <= 1) return;
  tex.diagnostics.unsupported(
    'measure',
    `This \\${command.text} rests on a size or a page that only LaTeX knows, so the wrong text may be shown`,
    tex.at(command),
  );
}

/** The branches of the conditional whose test has just been read. They stay in the input. */
function branchesAhead({ tex }: Typesetter): Token[][] {
  const branches: Token[][] = [[]];
  let depth = 0;
  const ahead = tex.input.takeUntil((token) => {
    const meaning = token.cat === Cat.Control ? tex.meaning(token.text) : undefined;
    const role = meaning?.kind === 'expandable' ? meaning.role : undefined;
    depth += Number(role === 'if') - Number(role === 'fi');
    if (depth < 0) return 'last';
    if (depth === 0 && (role === 'else' || role === 'or')) branches.push([]);
    else branches.at(-1)?.push(token);
    return undefined;
  });
  tex.input.push(ahead ?? []);
  return branches.length > 1 ? branches : [...branches, []];
}

/** The commands that measure text. */
export function measures(doc: Typesetter): void {
  const { tex } = doc;
  tex.estimates.onTest = (conditional) => reportGuess(doc, conditional, branchesAhead(doc));
  tex.estimates.markRegisters(
    'c@page pagetotal pagegoal prevgraf textwidth linewidth columnwidth hsize textheight vsize paperwidth paperheight',
  );
  tex.expandable('thepage', (token) => {
    const message = 'A site has no pages, so the number that \\thepage shows is not that of the print';
    // Within a test, it is the conditional that is judged.
    if (!tex.conditionals.at(-1)?.testing) tex.diagnostics.unsupported('measure', message, tex.at(token));
    tex.input.push(characters(String(tex.registerValue('c@page'))));
  });
  for (const extent of ['width', 'height', 'depth'] as const) {
    const quantity = (): number => estimate(doc, doc.line(tex.argument()), extent);
    tex.command(`setto${extent}`, () => {
      const register = tex.input.within(tex.argument(), () => readRegister(tex));
      if (register) tex.setRegister(register.key, quantity);
      else tex.argument();
    });
    tex.define(`${extent}of`, { kind: 'command', run: () => void quantity(), quantity, isLength: true });
  }
}
