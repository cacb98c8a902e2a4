// Which operation the specializations view shows, and its text.

import type { Position } from "vscode-languageclient";
import type { Operation, OperationName } from "../protocol";

/** The operation that holds the cursor, or else the only one. */
export function operationAt(operations: Operation[], cursor: Position): Operation | undefined {
  if (operations.length === 1) {
    return operations[0];
  }
  return operations.find(
    ({ range }) => compare(range.start, cursor) <= 0 && compare(cursor, range.end) <= 0,
  );
}

/** The view keeps a name rather than a position, since edits above the operation move it. */
export function render(operations: Operation[], { name, namespace }: OperationName): string {
  const operation = operations.find((it) => it.name === name && it.namespace === namespace);
  if (!operation) {
    return comment(`The source no longer has an operation \`${name}\`.`);
  }
  const warning = operation.hasErrors
    ? [`\`${name}\` has errors, so this may be wrong or incomplete.`]
    : [];
  return `${comment([...warning, ...operation.origins].join("\n"))}\n${operation.text}\n`;
}

export function comment(text: string): string {
  return text
    .split(/\r\n?|\n/)
    .map((line) => `// ${line}\n`)
    .join("");
}

function compare(left: Position, right: Position): number {
  return left.line - right.line || left.character - right.character;
}
