import { sameFor } from '../../base/source/same-for.js';
import type { IndexLevel, Node } from '../../base/tree/nodes.js';
import { text } from '../../base/tree/walk.js';
import { contentOf } from '../../read/isabelle/outer-lexer.js';
import { formalComment } from '../code/formal-text.js';
import type { AntiquotationHandler, AntiquotationHandlers, Call } from './call.js';

/** The macro that Isabelle puts around the document text in each of these antiquotations. */
export const TEXT_WRAPPERS: ReadonlyMap<string, string> = new Map([
  ['emph', 'emph'],
  ['bold', 'textbf'],
  ['footnote', 'footnote'],
  ['comment', 'isamarkupcmt'],
]);

const wrappedIn =
  (macro: string): AntiquotationHandler =>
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
export const PROSE: AntiquotationHandlers = {
  ...Object.fromEntries(Array.from(TEXT_WRAPPERS, ([name, macro]) => [name, wrappedIn(macro)])),
  cancel: (call) => call.emit(formalComment('cancel', call.soleText(), call.context)),
  latex: (call) => void call.out.copy(call.soleText()),
  marker: (call) => void call.text(),
  url(call) {
    const url = call.context.symbols.decode(call.soleText().text).trim();
    call.emit({ type: 'link', url, children: [text(url)], at: call.at });
  },
  ...sameFor('noindent smallskip medskip bigskip', (call) => call.emitTex(`\\${call.antiquotation.name} `)),
  ...sameFor('index_def index_ref', indexEntry),
  ...sameFor('item enum descr', (call) => {
    const message = `\\<^${call.antiquotation.name}> starts a list item only at the start of a line in a text block`;
    call.context.diagnostics.warn('misplaced-item', message, call.at);
  }),
};
