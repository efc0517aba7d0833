/** TeX's save stack: what is assigned within a group is undone when the group ends. */
export class SaveStack {
  readonly #undo: (() => void)[] = [];
  readonly #marks: number[] = [];

  get depth(): number {
    return this.#marks.length;
  }

  enter(): void {
    this.#marks.push(this.#undo.length);
  }

  leave(): void {
    const mark = this.#marks.pop() ?? this.#undo.length;
    while (this.#undo.length > mark) this.#undo.pop()?.();
  }

  /** Runs the action when the present group ends; the latest runs first. */
  onLeave(action: () => void): void {
    if (this.depth > 0) this.#undo.push(action);
  }
}

interface Binding<V> {
  value: V;
  /** The depth at which it was assigned; 0 is global. */
  depth: number;
}

export class ScopedMap<V> {
  readonly #scope: SaveStack;
  readonly #bindings = new Map<string, Binding<V>>();

  constructor(scope: SaveStack) {
    this.#scope = scope;
  }

  get(key: string): V | undefined {
    return this.#bindings.get(key)?.value;
  }

  set(key: string, value: V, global = false): void {
    const depth = global ? 0 : this.#scope.depth;
    const before = this.#bindings.get(key);
    if (depth > 0 && before?.depth !== depth) {
      this.#scope.onLeave(() => {
        if (this.#bindings.get(key)?.depth === 0) return;
        if (before) this.#bindings.set(key, before);
        else this.#bindings.delete(key);
      });
    }
    this.#bindings.set(key, { value, depth });
  }
}

/** One value that groups restore. */
export class Scoped<V> {
  readonly #scope: SaveStack;
  #value: V;

  constructor(scope: SaveStack, initial: V) {
    this.#scope = scope;
    this.#value = initial;
  }

  get value(): V {
    return this.#value;
  }

  set value(value: V) {
    const before = this.#value;
    if (value === before) return;
    this.#scope.onLeave(() => {
      this.#value = before;
    });
    this.#value = value;
  }
}
