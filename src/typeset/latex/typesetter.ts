import { posix } from 'node:path';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { Location } from '../../base/source/source-file.js';
import type { Font, Node, Parent } from '../../base/tree/nodes.js';
import { oneLine } from '../../base/tree/walk.js';
import { LimitExceeded } from '../../read/tex/budget.js';
import { Expander } from '../../read/tex/expander.js';
import { Scoped } from '../../read/tex/save-stack.js';
import { Cat, CLOSE_BRACE, control, type Token } from '../../read/tex/tokens.js';
import { BODY_FONT, type Mode, TreeBuilder } from './builder.js';
import { Counters } from './counters.js';
import { digest } from './digest.js';
import { Groups } from './groups.js';
import type { Host } from './host.js';
import { tidyLine } from './tidy.js';

/** Defines a family of commands, or a package with its options, for one document. */
export type Setup = (doc: Typesetter, options: readonly string[]) => void;

/** What `&` and `\\` act on within a table. */
export interface Grid {
  nextCell(): void;
  nextRow(gap?: number): void;
}

/** Runs a TeX stream and builds the document tree. Commands are defined on it by `kernel/` and `packages/`. */
export class Typesetter {
  readonly host: Host;
  readonly diagnostics: Diagnostics;
  readonly tex: Expander;
  readonly out: TreeBuilder;
  readonly groups: Groups;
  readonly counters: Counters;
  readonly grid: Scoped<Grid | undefined>;
  /** Where `_`, `&`, `#` and `^` are ordinary characters. */
  readonly lenient: Scoped<boolean>;
  /** Handlers for the nodes that travel in the stream, where they are more than placed. */
  readonly nodeHandlers: Map<Node['type'], (node: Node) => void> = new Map();
  /** Environments that keep their native form when a style draws them anew. */
  readonly keptEnvironments: Set<string> = new Set();
  /** Work for the end of the document, such as the bibliography. */
  readonly atEnd: (() => void)[] = [];
  /** The folders of the files that are being imported, innermost first. Files are looked for in them too. */
  readonly importFolders: string[] = [];
  readonly #states = new Map<object, unknown>();

  constructor(host: Host) {
    const candidates = (name: string): string[] =>
      [...this.importFolders.map((folder) => posix.join(folder, name)), name].flatMap(host.candidates);
    this.host = { ...host, candidates };
    this.diagnostics = host.diagnostics;
    this.tex = new Expander(host.diagnostics);
    this.out = new TreeBuilder(this.tex);
    this.groups = new Groups(this.tex);
    this.counters = new Counters(this.tex);
    this.grid = this.scoped<Grid | undefined>(undefined);
    this.lenient = this.scoped(false);
  }

  get inMath(): boolean {
    return this.out.mode === 'math';
  }

  scoped<V>(initial: V): Scoped<V> {
    return new Scoped(this.tex.scope, initial);
  }

  /** State that several files share, made by `create` once for each document. */
  state<S>(create: (doc: Typesetter) => S): S {
    if (!this.#states.has(create)) this.#states.set(create, create(this));
    return this.#states.get(create) as S;
  }

  /** Where the command that has just been read starts, unless a macro wrote it: then, where that macro is used. */
  startOf(command: Token): Location {
    const { lexer } = this.tex.input;
    return this.tex.at(lexer && lexer.stream === command.stream ? command : undefined);
  }

  /** Typesets until the input ends. */
  run(): void {
    for (;;) {
      try {
        digest(this);
        return;
      } catch (error) {
        // A RangeError is a limit of JavaScript's own: of the stack, or of the size of a list or a string.
        const fault =
          error instanceof RangeError
            ? new LimitExceeded('limit-size', 'This is too large to typeset')
            : error;
        // Only the outermost run can recover: inner ones would start the same expansion again.
        if (!(fault instanceof LimitExceeded) || this.groups.isSealed) throw error;
        this.diagnostics.error(
          fault.code,
          fault.message,
          this.tex.at(),
          'Look for a macro that calls itself',
        );
        this.groups.endRunaway();
        this.tex.recover();
      }
    }
  }

  /** Typesets the tokens here and now, in a group from which they cannot escape. */
  typeset(tokens: readonly Token[], setup?: () => void, quietly = false): void {
    this.tex.nested(() => {
      const group = this.groups.begin('sealed');
      try {
        setup?.();
        this.tex.input.within(tokens, () => this.run());
      } finally {
        this.groups.end(group, quietly);
      }
    });
  }

  /** Typesets the tokens into a node that the caller places. */
  fill<P extends Parent>(node: P, mode: Mode, tokens: readonly Token[]): P {
    this.typeset(tokens, () => {
      this.resetText();
      this.enter(node, mode);
    });
    if (mode === 'line') tidyLine(node.children);
    return node;
  }

  line(tokens: readonly Token[]): Node[] {
    return this.fill<Parent>({ type: 'paragraph', children: [] }, 'line', tokens).children;
  }

  /** What the tokens, or the macro of that name, print. */
  plain(source: readonly Token[] | string): string {
    return oneLine(this.line(typeof source === 'string' ? [control(source)] : source));
  }

  /** Makes the node the container until the present group ends. */
  enter(node: Parent, mode: Mode): void {
    this.out.enter(node, mode);
    this.tex.scope.onLeave(() => this.out.leave(node));
  }

  openBlock(node: Parent, mode: Mode = 'blocks'): void {
    this.out.block(node);
    this.enter(node, mode);
  }

  openInline(node: Parent, mode: Mode = 'line'): void {
    this.out.embed(node);
    this.enter(node, mode);
  }

  /** Starts afresh, as in a footnote: the body font, and no table or code block around. */
  resetText(): void {
    this.out.font.value = BODY_FONT;
    this.out.codeVariant.value = undefined;
    this.grid.value = undefined;
  }

  changeFont(change: Font): void {
    const font = { ...this.out.font.value, ...change };
    this.out.font.value = Object.values(font).some(Boolean) ? font : BODY_FONT;
  }

  /** Reads the next argument as it comes, in a group that `setup` prepares, so that `\verb` works in it. */
  withArgument(setup: () => void): void {
    const token = this.tex.nextSolid();
    const isBraced = token && this.tex.categoryOf(token) === Cat.BeginGroup;
    if (token?.cat === Cat.EndGroup) this.tex.input.push([CLOSE_BRACE, token]);
    else if (!isBraced) this.tex.input.push(token ? [token, CLOSE_BRACE] : [CLOSE_BRACE]);
    if (this.groups.isFull) this.groups.refuse(this.tex.at(token), true);
    else {
      this.groups.begin('brace', '', this.tex.at(token));
      setup();
    }
  }

  /** Defines `\name` and `\endname`. What `begin` opens or assigns lasts until the end. */
  environment(names: string, begin: (name: string) => void, end?: () => void): void {
    for (const name of names.match(/\S+/g) ?? []) {
      this.tex.command(name, () => {
        if (this.groups.isFull) return this.groups.refuse(this.tex.at(), false);
        this.groups.begin('inner', name);
        return begin(name);
      });
      this.tex.command(`end${name}`, () => {
        const group = this.groups.find('inner', name);
        if (group) end?.();
        if (group) this.groups.end(group);
      });
    }
  }
}
