import assert from "node:assert/strict";
import { test } from "node:test";

/** Makes a test of each named pair of an input and what `subject` gives for it. */
export function check<Input, Output>(
  subject: (input: Input) => Output | Promise<Output>,
  cases: Record<string, [NoInfer<Input>, NoInfer<Output>]>,
): void {
  for (const [name, [input, expected]] of Object.entries(cases)) {
    test(name, async () => {
      assert.deepEqual(await subject(input), expected);
    });
  }
}
