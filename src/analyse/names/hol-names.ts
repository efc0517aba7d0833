export const HOL_CLASSES = '';
export const HOL_CONSTANTS = '';
