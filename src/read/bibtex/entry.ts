import type { Location } from '../../base/source/source-file.js';
import { type Name, parseNames } from './parse-names.js';

/** Something wrong with a value, which matters only if the value is printed. */
export interface Fault {
  code: string;
  message: string;
  at: Location;
}

export interface FieldValue {
  text: string;
  fault?: Fault | undefined;
}

/** An entry as a database has it. The type and the field names are in lower case. */
export interface DatabaseEntry {
  type: string;
  key: string;
  fields: Map<string, FieldValue>;
  at: Location;
}

/** An entry of the bibliography, with the fields that it inherits. */
export class Entry {
  readonly type: string;
  /** As it was cited. */
  readonly key: string;
  readonly at: Location;
  /** The key of the entry that this one is part of, if that is in the bibliography too. */
  readonly parentKey: string | undefined;
  /** The faults of the fields that were asked for. */
  readonly faults = new Set<Fault>();
  readonly #fields: ReadonlyMap<string, FieldValue>;
  readonly #inherited: ReadonlyMap<string, FieldValue> | undefined;

  constructor(source: DatabaseEntry, key: string, parent?: DatabaseEntry, parentKey?: string) {
    this.type = source.type;
    this.key = key;
    this.at = source.at;
    this.parentKey = parentKey;
    this.#fields = source.fields;
    this.#inherited = parent?.fields;
  }

  /** A missing field is empty. */
  field(name: string): string {
    const value = this.#fields.get(name) ?? this.#inherited?.get(name);
    if (value?.fault) this.faults.add(value.fault);
    return value ? singleSpaced(value.text).trim() : '';
  }

  names(field: string): Name[] {
    return parseNames(this.field(field));
  }

  /** The names that the entry is sorted and labelled by. */
  creators(): Name[] {
    if (this.type === 'proceedings') return this.names('editor');
    const isBook = this.type === 'book' || this.type === 'inbook';
    return this.names(isBook && !this.field('author') ? 'editor' : 'author');
  }

  /** The body that can stand in for missing creators. */
  organization(): string {
    return this.type === 'proceedings' || this.type === 'manual' ? this.field('organization') : '';
  }
}

function singleSpaced(text: string): string {
  return text.replace(/[ \t\r\n]+/g, ' ');
}
