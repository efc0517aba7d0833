import { posix } from 'node:path';
import { limits } from '../../base/source/limits.js';
import type { Root } from '../../base/tree/nodes.js';
import type { Stream } from '../../base/tree/stream.js';
import { defineCharacterCodes } from '../../read/tex/character-codes.js';
import { defineConditionals } from '../../read/tex/conditionals.js';
import { defineDefinitions } from '../../read/tex/definitions.js';
import { defineExpansion } from '../../read/tex/expansion.js';
import { defineRegisters } from '../../read/tex/registers.js';
import { braced, control, characters as literally } from '../../read/tex/tokens.js';
import { CLASSES } from './classes/registry.js';
import type { Host } from './host.js';
import { bibliography } from './kernel/bibliography.js';
import { bibtex } from './kernel/bibtex.js';
import { boxes } from './kernel/boxes.js';
import { characters } from './kernel/characters.js';
import { counterCommands } from './kernel/counter-commands.js';
import { displays } from './kernel/displays.js';
import { documentEnvironment } from './kernel/document.js';
import { documentCommands } from './kernel/document-commands.js';
import { environments } from './kernel/environments.js';
import { equations } from './kernel/equations.js';
import { files, inputStream } from './kernel/files.js';
import { floats } from './kernel/floats.js';
import { fonts } from './kernel/fonts.js';
import { footnotes } from './kernel/footnotes.js';
import { hooks } from './kernel/hooks.js';
import { indexEntries } from './kernel/index-entries.js';
import { internals } from './kernel/internals.js';
import { letterCase } from './kernel/letter-case.js';
import { lists } from './kernel/lists.js';
import { math } from './kernel/math.js';
import { mathSlots } from './kernel/math-slots.js';
import { measures } from './kernel/measures.js';
import { messages } from './kernel/messages.js';
import { newCommands } from './kernel/new-commands.js';
import { packages } from './kernel/packages.js';
import { paper } from './kernel/paper.js';
import { plainAlignment } from './kernel/plain-alignment.js';
import { programming } from './kernel/programming.js';
import { redefinitions } from './kernel/redefinitions.js';
import { references } from './kernel/references.js';
import { reportUnusedRenewals } from './kernel/renewed-commands.js';
import { sections } from './kernel/sections.js';
import { spacing } from './kernel/spacing.js';
import { structure } from './kernel/structure.js';
import { tabbing } from './kernel/tabbing.js';
import { tables } from './kernel/tables.js';
import { theorems } from './kernel/theorems.js';
import { title } from './kernel/title.js';
import { unicodeCharacters } from './kernel/unicode-characters.js';
import { verbatim } from './kernel/verbatim.js';
import { color } from './packages/color.js';
import { comment } from './packages/comment.js';
import { drawings } from './packages/drawings.js';
import { hyperref } from './packages/hyperref.js';
import { ifthen } from './packages/ifthen.js';
import { isabelle } from './packages/isabelle.js';
import { isabelleTags } from './packages/isabelle-tags.js';
import { manualEnvironments } from './packages/manual-styles.js';
import { markdownBlocks } from './packages/markdown-blocks.js';
import { proof } from './packages/proof.js';
import { PACKAGES } from './packages/registry.js';
import { REQUIREMENTS } from './packages/requirements.js';
import { siteLanguage } from './site-language.js';
import { type Setup, Typesetter } from './typesetter.js';

const PRIMITIVES = [
  defineDefinitions,
  defineExpansion,
  defineConditionals,
  defineRegisters,
  defineCharacterCodes,
];

/** What every document has without asking. */
const FORMAT: readonly Setup[] = [
  ...[
    newCommands,
    environments,
    internals,
    letterCase,
    unicodeCharacters,
    paper,
    spacing,
    characters,
    fonts,
    boxes,
    counterCommands,
    sections,
  ],
  ...[
    lists,
    displays,
    title,
    floats,
    footnotes,
    references,
    verbatim,
    tables,
    math,
    mathSlots,
    equations,
    theorems,
  ],
  ...[indexEntries, bibliography, bibtex, files, documentEnvironment],
  ...[
    isabelle,
    isabelleTags,
    manualEnvironments,
    markdownBlocks,
    hyperref,
    drawings,
    color,
    ifthen,
    proof,
    comment,
  ],
  ...[
    tabbing,
    plainAlignment,
    documentCommands,
    programming,
    structure,
    measures,
    messages,
    hooks,
    redefinitions,
  ],
];

/** They are read before the preamble, which may use them, and again after it, so that they have the last word. */
function supplyMacros({ tex, host }: Typesetter): void {
  const reading = host.macroFiles.flatMap((path) => [
    ...tex.tokens('\\makeatletter\\input'),
    ...braced(literally(path)),
    control('makeatother'),
  ]);
  tex.input.push([control('AtBeginDocument'), ...braced(reading), ...reading]);
}

function typesetAlone(main: Stream, host: Host): Root {
  const doc = new Typesetter(host);
  for (const define of PRIMITIVES) define(doc.tex);
  for (const setup of FORMAT) setup(doc, []);
  siteLanguage(doc);
  packages(doc, { requirements: REQUIREMENTS, packages: PACKAGES, classes: CLASSES });

  inputStream(doc, main, main.locate(0));
  supplyMacros(doc);
  doc.run();
  doc.groups.endAll();
  doc.out.endParagraph();
  // As commands, so that a fault in one is reported like any other.
  for (const work of doc.atEnd) {
    // A bibliography is typeset from tokens, which earn no steps as a file's do.
    doc.tex.budget.grant(5 * limits.macroSteps);
    doc.tex.command('@atend', work);
    doc.tex.input.push(doc.tex.tokens('\\@atend'));
    doc.run();
  }
  reportUnusedRenewals(doc);
  return doc.out.root;
}

/** Runs LaTeX on a main file, and gives the document's tree. */
export function typeset(main: Stream, host: Host): Root {
  const typesetOther: Host['typesetOther'] = (other, folder, diagnostics) =>
    typesetAlone(other, {
      ...host,
      diagnostics,
      candidates: (name) => host.candidates(posix.join(folder, name)),
      // The theories belong to this document, and not to the other.
      generated: () => undefined,
    });
  return typesetAlone(main, { ...host, typesetOther });
}
