import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { AnyNode, Options } from 'acorn';
import { decode } from '../base/source/decode.js';
import type { Place } from '../base/source/diagnostics.js';
import { realPath } from '../base/source/paths.js';
import { type Location, type Point, SourceFile } from '../base/source/source-file.js';
import type { BuildOptions } from './options.js';

// Finds the places of faults in a configuration file. Node runs that file, and keeps no positions.

const AS_MODULE: Options = { ecmaVersion: 'latest', sourceType: 'module' };

/** Only a configuration with a fault needs the parser. */
const acorn = (): typeof import('acorn') => createRequire(import.meta.url)('acorn');

export function readConfigFile(path: string): SourceFile {
  return new SourceFile(path, decode(readFileSync(path)).text);
}

/** The expressions that may hold the options: what the file exports, and then its variables. */
function topExpressions({ path, text }: SourceFile): AnyNode[] {
  if (path.endsWith('.json')) return [acorn().parseExpressionAt(text, 0, AS_MODULE)];
  const { body } = acorn().parse(text, AS_MODULE);
  const exported = body.flatMap((statement): AnyNode[] => {
    if (statement.type === 'ExportDefaultDeclaration') return [statement.declaration];
    const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    return expression?.type === 'AssignmentExpression' ? [expression.right] : [];
  });
  const variables = body
    .filter((statement) => statement.type === 'VariableDeclaration')
    .flatMap(({ declarations }) => declarations.flatMap(({ init }) => init ?? []));
  return [...exported, ...variables];
}

/** Each option that is written out within the node, by a name such as `links[0].url`, with its offset. */
function optionsIn(node: AnyNode, name: string): [name: string, offset: number][] {
  const entry = (inner: string, start: number, value: AnyNode): [string, number][] => [
    [inner, start],
    ...optionsIn(value, inner),
  ];
  if (node.type === 'ArrayExpression')
    return node.elements.flatMap((item, index) => (item ? entry(`${name}[${index}]`, item.start, item) : []));
  if (node.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((property) => {
    if (property.type !== 'Property') return [];
    const { key, start, value } = property;
    const written = key.type === 'Identifier' ? key.name : key.type === 'Literal' ? String(key.value) : '';
    return entry(name ? `${name}.${written}` : written, start, value);
  });
}

/** Where the option is written, or else the nearest option around it, or else the start of the file. */
export function locateOption(path: string, name: string): Location {
  const file = readConfigFile(path);
  let options: [string, number][];
  try {
    options = topExpressions(file).flatMap((node) => optionsIn(node, ''));
  } catch {
    // Node may know syntax that the parser does not.
    options = [];
  }
  const around = options.filter(
    ([other]) => name === other || name.startsWith(`${other}.`) || name.startsWith(`${other}[`),
  );
  const [, offset = 0] = around.sort(([a], [b]) => b.length - a.length)[0] ?? [];
  return file.at(offset);
}

/** Where a diagnostic about an option points. The Eleventy plugin's options come from no file that isadoc knows. */
export function optionPlace({ configFile }: BuildOptions, name: string): Place {
  return configFile === undefined ? '.' : locateOption(configFile, name);
}

function failureOf(attempt: () => unknown): (Error & { pos?: number }) | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

/** `JSON.parse` names no position for an unexpected token, so that is found as the shortest text that has the fault. */
function jsonFaultOffset(text: string, message: string): number {
  const position = /at position (\d+)/.exec(message)?.[1];
  if (position) return Number(position);
  for (let length = 1; length <= text.length; length++) {
    const failure = failureOf(() => JSON.parse(text.slice(0, length)));
    if (failure?.message.startsWith('Unexpected token')) return length - 1;
  }
  return text.length;
}

/** Where in the file lies the cause of an error that running it has thrown, if that can be told. */
export function locateFailure(file: SourceFile, error: unknown): Point | undefined {
  if (!(error instanceof Error)) return undefined;
  if (file.path.endsWith('.json')) return file.point(jsonFaultOffset(file.text, error.message));
  // A stack names an ES module by its address, and a CommonJS module by its path.
  const names = [pathToFileURL(realPath(file.path)).href, realPath(file.path)];
  const frame = error.stack
    ?.split('\n')
    .find((line) => /^\s+at /.test(line) && names.some((name) => line.includes(name)));
  const [, line, column] = /:(\d+):(\d+)\)?$/.exec(frame ?? '') ?? [];
  if (line && column) return { line: Number(line), column: Number(column) };
  const offset = failureOf(() => acorn().parse(file.text, AS_MODULE))?.pos;
  if (offset !== undefined) return file.point(offset);
  // What remains is an import that fails.
  const imports = acorn()
    .parse(file.text, AS_MODULE)
    .body.filter((statement) => statement.type === 'ImportDeclaration');
  const failed = imports.find(({ source }) =>
    error.message.includes(String(source.value).replace(/^[./]+/, '')),
  );
  return failed && file.point(failed.start);
}
