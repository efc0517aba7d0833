import { formalText } from '../isabelle/formal-text.js';
import { parseAntiquotation } from '../isabelle/text-parts.js';
import { parseRails } from '../rail/parse.js';
import type { Excerpt } from '../source/source-file.js';
import type { Node } from '../tree/nodes.js';
import { Stream } from '../tree/stream.js';
import type { Call, Handlers } from './call.js';

function rail(call: Call): void {
  const { context } = call;
  const antiquotation = (source: Excerpt): Node[] => {
    const stream = new Stream(source.at);
    context.evaluate(parseAntiquotation(source), stream);
    return stream.text.length === stream.nodes.size
      ? [...stream.nodes.values()]
      : [{ type: 'pendingText', stream }];
  };
  const text = (content: Excerpt): Node[] => formalText(content, context);
  for (const rule of parseRails(call.text(), { diagnostics: context.diagnostics, antiquotation, text }))
    call.emit(rule);
}

export const RAILS: Handlers = { rail };
