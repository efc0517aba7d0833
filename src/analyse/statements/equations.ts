/** The arguments on the left of `f a (b c) = …`, or nothing for any other form. */
function patterns(equation: string, constant: string): string[] | undefined {
  const [head, ...pieces] = equation.match(/\\<\^?\w+>|[\w']+|\S/g) ?? [];
  if (head !== constant) return undefined;
  const found: string[] = [];
  let depth = 0;
  for (const piece of pieces) {
    if (depth === 0 && /^(=|\\<longleftrightarrow>)$/.test(piece)) return found;
    if (depth === 0 && !/^[\w([]/.test(piece)) return undefined;
    if (piece === ')' || piece === ']') depth--;
    const isOutermost = depth === 1 && !/^[()[\]]$/.test(piece);
    if (depth === 0 && piece !== ')' && piece !== ']') found.push(piece);
    else if (isOutermost) found.push(`${found.pop()} ${piece}`);
    else if (depth === 1) found.push(`${found.pop()} _`);
    if (piece === '(' || piece === '[') depth++;
  }
  return undefined;
}

/** The constructor that a pattern starts with, where that is certain. */
function constructorOf(pattern: string): string | undefined {
  if (pattern === '[') return 'Nil';
  if (pattern.startsWith('[') || /^\([^,]* # [^,]*$/.test(pattern)) return 'Cons';
  return (
    /^(0|None|Nil|True|False)$/.exec(pattern)?.[1] ?? /^\( ([A-Z][\w']*)(?: [\w']+)+$/.exec(pattern)?.[1]
  );
}

/** Whether it is certain that no two of a function's equations apply to the same arguments. */
export function areDisjoint(equations: readonly string[], constant: string): boolean {
  const rows = equations.map((equation) => patterns(equation, constant)?.map(constructorOf));
  return rows.every(
    (row, index) =>
      row &&
      rows
        .slice(0, index)
        .every((earlier) =>
          row.some((name, column) => name && earlier?.[column] && name !== earlier[column]),
        ),
  );
}
