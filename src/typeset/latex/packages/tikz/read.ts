import {
  braced,
  Cat,
  control,
  detokenize,
  isCharacter,
  isControl,
  type Token,
} from '../../../../read/tex/tokens.js';
import type { Typesetter } from '../../typesetter.js';

/**
 * The tokens up to `\end{name}` or `\endname`, which is left to be read. An author's environment that opened the picture
 * is ended on the way, since the picture's end lies within it. Files are read here, since real TeX sees none.
 */
export function readPicture(doc: Typesetter, name: string): Token[] {
  const { tex } = doc;
  const tokens: Token[] = [];
  const open: string[] = [];
  for (let token = tex.input.next(); token; token = tex.input.next()) {
    if (isControl(token, `end${name}`) && open.length === 0) {
      tex.input.back(token);
      break;
    }
    const input = isControl(token, 'input') ? tex.meaning('input') : undefined;
    if (input?.kind === 'command') {
      input.run(token);
      continue;
    }
    tokens.push(token);
    if (!isControl(token, 'begin') && !isControl(token, 'end')) continue;
    const argument = tex.argument();
    const environment = detokenize(argument);
    const isInner = open.includes(environment);
    if (token.text === 'begin') open.push(environment);
    else if (isInner) open.length = open.lastIndexOf(environment);
    if (token.text === 'begin' || isInner) {
      tokens.push(...braced(argument));
      continue;
    }
    tokens.pop();
    const end = tex.meaning('end');
    if (
      tex.meaning(`end${environment}`).kind !== 'macro' ||
      end.kind !== 'command' ||
      !doc.groups.find('environment', environment)
    ) {
      tex.input.push([token, ...braced(argument)]);
      break;
    }
    tex.input.push(braced(argument));
    end.run(token);
    tex.expandOnce(tex.input.next() ?? control('relax'));
  }
  return tokens;
}

/** What follows `\tikz`: options, then a group or one command up to its semicolon. */
export function readInlinePicture({ tex }: Typesetter): Token[] {
  const options = tex.optional();
  const first = tex.nextSolid();
  tex.input.back(first);
  const semicolon = tex.tokens(';');
  const body = first?.cat === Cat.BeginGroup ? tex.argument() : [...tex.delimited(semicolon), ...semicolon];
  return [...(options ? [...tex.tokens('['), ...options, ...tex.tokens(']')] : []), ...body];
}

/** What follows `\tikzstyle`: `{name}=[…]`, `name=[…]` or `name+=[…]`. */
export function readStyle({ tex }: Typesetter): Token[] {
  const tokens: Token[] = [];
  for (let token = tex.input.next(); token; token = tex.input.next()) {
    if (isCharacter(token, '[') || isControl(token, 'par')) {
      tex.input.back(token);
      break;
    }
    tokens.push(token);
  }
  return [...tokens, ...tex.tokens('['), ...(tex.optional() ?? []), ...tex.tokens(']')];
}
