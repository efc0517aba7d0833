/** How an entity's name is set. */
export type EntityLook = 'command' | 'keyword' | 'formal' | 'verbatim' | 'tool';

/** The kinds of entity that Isabelle's manuals define and index, each spelled as its antiquotation is. */
export const ENTITY_LOOKS: ReadonlyMap<string, EntityLook> = new Map([
  ['command', 'command'],
  ['keyword', 'keyword'],
  ['element', 'keyword'],
  ['syntax', 'formal'],
  ['method', 'formal'],
  ['attribute', 'formal'],
  ['fact', 'formal'],
  ['variable', 'formal'],
  ['case', 'formal'],
  ['inference', 'formal'],
  ['antiquotation', 'formal'],
  ['antiquotation_option', 'formal'],
  ['document_marker', 'formal'],
  ['ML_antiquotation', 'formal'],
  ['setting', 'verbatim'],
  ['system_option', 'verbatim'],
  ['executable', 'verbatim'],
  ['action', 'verbatim'],
  ['tool', 'tool'],
]);
