import { contentOf } from '../isabelle/outer-lexer.js';
import type { IndexLevel, Node } from '../tree/nodes.js';
import { text } from '../tree/walk.js';
import { type Call, each, type Handler, type Handlers } from './call.js';

const wrappedIn =
  (macro: string): Handler =>
  (call) => {
    call.emitTex(`\\${macro}{`);
    call.context.writeText(call.soleText(), call.out);
    call.emitTex('}');
  };

/** `@{index_def ‹a› ! ‹b› (is key)}` */
function indexEntry(call: Call): void {
  const levels: IndexLevel[] = [];
  do {
    const source = call.text();
    const [, key] = call.arguments.bracketed('(') ?? [];
    const content: Node[] = [{ type: 'pendingText', stream: call.context.documentText(source) }];
    levels.push({ sortKey: key ? contentOf(key).text : '', content });
  } while (call.arguments.accept('!'));
  call.emit({ type: 'indexEntry', levels, main: call.antiquotation.name === 'index_def' });
}

/** Antiquotations that mark up the prose itself. */
export const PROSE: Handlers = {
  emph: wrappedIn('emph'),
  bold: wrappedIn('textbf'),
  footnote: wrappedIn('footnote'),
  cancel: wrappedIn('isamarkupcancel'),
  comment: wrappedIn('isamarkupcmt'),
  latex: (call) => void call.out.copy(call.soleText()),
  marker: (call) => void call.text(),
  url(call) {
    const url = call.context.symbols.decode(call.soleText().text).trim();
    call.emit({ type: 'link', url, children: [text(url)] });
  },
  ...each('noindent smallskip medskip bigskip', (call) => call.emitTex(`\\${call.antiquotation.name} `)),
  ...each('index_def index_ref', indexEntry),
  ...each('item enum descr', (call) => {
    const message = `\\<^${call.antiquotation.name}> starts a list item only at the start of a line in a text block`;
    call.context.diagnostics.warn('misplaced-item', message, call.at);
  }),
};
