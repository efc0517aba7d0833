import type { Branch } from './nodes.js';

/** The value of an antiquotation that only the prover can work out. */
export interface ProverValue extends Branch {
  type: 'proverValue';
  origin: 'placeholder';
  /** The antiquotation's name. A placeholder's children are its arguments. */
  antiquotation: string;
}
