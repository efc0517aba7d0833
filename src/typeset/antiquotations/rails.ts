import type { Excerpt } from '../../base/source/source-file.js';
import type { Node } from '../../base/tree/nodes.js';
import { Stream } from '../../base/tree/stream.js';
import { parseAntiquotation } from '../../read/isabelle/text-parts.js';
import { parseRails } from '../../read/rail/parse.js';
import { formalText } from '../code/formal-text.js';
import type { AntiquotationHandlers, Call } from './call.js';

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

export const RAILS: AntiquotationHandlers = { rail };
