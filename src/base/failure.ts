/** Ends a command for a reason outside isadoc and the documents. Its message says all, so no stack is printed. */
export class Failure extends Error {}
