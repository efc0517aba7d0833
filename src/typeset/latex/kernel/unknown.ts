import {
  Cat,
  detokenize,
  isCharacter,
  isControl,
  nesting,
  splitTokens,
  type Token,
} from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';
import { placeVerbatim, rawEnvironment } from './verbatim.js';

const HINT = 'Its text is kept. Define it in the document, or in a file given with --macros';

const VERBATIM_NAME = /verb|listing|^lst|minted|code$|^code|console|terminal|shell/i;

function isKeyList(tokens: readonly Token[]): boolean {
  const items = splitTokens(tokens, (token) => isCharacter(token, ',')).map((item) =>
    detokenize(item).trim(),
  );
  const isKey = (item: string): boolean => /^([A-Za-z][\w/.*-]+( [a-z]+){0,3} ?(=|$)|$)/.test(item);
  return items.every(isKey) && items.some((item) => item.includes('='));
}

/** Takes the next argument if it is a list of `key=value`, which is no prose. It says whether it did. */
function dropKeys(doc: Typesetter): boolean {
  const { tex } = doc;
  const opener = tex.peek();
  const isBraced = opener?.cat === Cat.BeginGroup;
  if (!isBraced && !isCharacter(opener, '[')) return false;
  const seen: Token[] = [];
  let depth = 0;
  const taken = tex.input.takeUntil((token) => {
    seen.push(token);
    depth += nesting(token);
    if (depth < 0 || isControl(token, 'par') || isControl(token, 'verb')) return 'never';
    if (depth > 0 || !(isBraced || isCharacter(token, ']'))) return undefined;
    return (isBraced && doc.inMath) || !isKeyList(seen.slice(1, -1)) ? 'never' : 'last';
  });
  return taken !== undefined;
}

/** Its arguments are read on as text. One without any would vanish, so it leaves its name. */
export function unknownMacro(doc: Typesetter, name: string, token: Token): void {
  doc.diagnostics.unsupported('macro', `Unknown macro \\${name}`, doc.tex.at(token), HINT);
  const next = doc.tex.peek();
  if (next?.cat === Cat.BeginGroup || next?.text === '[') dropKeys(doc);
  else {
    doc.out.inline({ type: 'code', variant: 'verbatim', children: [{ type: 'text', value: `\\${name}` }] });
    if (next?.cat === Cat.Letter) doc.out.space();
  }
}

/** Whether TeX could read the text and be done with it at its end. */
function readsAsTex(source: string): boolean {
  const text = source.replace(/\\verb\*?(.).*?\1|\\url\{.*?\}|\\[^A-Za-z]|%.*/g, '');
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return (
    count(/\{/g) === count(/\}/g) &&
    count(/\$/g) % 2 === 0 &&
    count(/\\begin\b/g) === count(/\\end\b/g) &&
    count(/\\if(false|true|x|num|dim|case)\b/g) <= count(/\\fi\b/g) &&
    count(/#(?![#\d])|\\(endinput|documentclass|usepackage)\b/g) === 0
  );
}

/** Its content is read on as text, unless its name or its looks say that it is verbatim. */
export function unknownEnvironment(doc: Typesetter, name: string, token: Token): void {
  const { tex } = doc;
  doc.diagnostics.unsupported('environment', `Unknown environment ${name}`, tex.at(token), HINT);
  const { lexer } = tex.input;
  const body = lexer?.textBefore(`\\end{${name}}`);
  const isVerbatim = body !== undefined && !doc.inMath && (VERBATIM_NAME.test(name) || !readsAsTex(body));
  if (!isVerbatim) {
    dropKeys(doc);
    return;
  }
  const options = lexer?.lookingAt(/\[[^\n\]]*=[^\n]*\](?=[ \t]*\n)/y);
  if (options) lexer?.skip(options.length);
  placeVerbatim(doc, rawEnvironment(doc).nodes);
}
