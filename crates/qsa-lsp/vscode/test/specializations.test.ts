import type { Position } from "vscode-languageclient";
import { comment, operationAt, render } from "../src/logic/specializations";
import type { Operation, OperationName } from "../src/protocol";
import { check } from "./check";

function operation(namespace: string, line: number, hasErrors: boolean): Operation {
  return {
    name: "Turn",
    namespace,
    range: { start: { line, character: 4 }, end: { line: line + 2, character: 5 } },
    origins: ["first", "second"],
    text: `text in ${namespace}`,
    hasErrors,
  };
}

const SOUND = operation("A", 1, false);
const BROKEN = operation("B", 6, true);

check((cursor: Position) => operationAt([SOUND, BROKEN], cursor), {
  "inside an operation": [{ line: 7, character: 0 }, BROKEN],
  "right after one": [{ line: 3, character: 5 }, SOUND],
  "between two": [{ line: 6, character: 3 }, undefined],
});

check((cursor: Position) => operationAt([SOUND], cursor), {
  "outside the only one": [{ line: 0, character: 0 }, SOUND],
});

check((name: OperationName) => render([SOUND, BROKEN], name), {
  "origins come first": [{ namespace: "A", name: "Turn" }, "// first\n// second\n\ntext in A\n"],
  "errors are mentioned": [
    { namespace: "B", name: "Turn" },
    "// `Turn` has errors, so this may be wrong or incomplete.\n// first\n// second\n\ntext in B\n",
  ],
  "the operation is gone": [
    { namespace: "A", name: "Tilt" },
    "// The source no longer has an operation `Tilt`.\n",
  ],
});

check(comment, { "no line end leaves a comment": ["a\rb\r\nc", "// a\n// b\n// c\n"] });
