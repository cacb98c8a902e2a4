// Runs our grammars on the engine that VS Code uses.

import fs from "node:fs";
import path from "node:path";
import * as oniguruma from "vscode-oniguruma";
import * as textmate from "vscode-textmate";
import manifest from "../package.json";

const { grammars } = manifest.contributes;

/** Stands for Python's grammar, which ours is injected into. */
const PYTHON = { scopeName: "source.python", patterns: [{ name: "comment.python", match: "#.*" }] };

const wasm = fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"));
const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(wasm).then(() => oniguruma),
  loadGrammar: (scope) => {
    const file = grammars.find((it) => it.scopeName === scope)?.path;
    const text = file ? fs.readFileSync(path.join(__dirname, "..", file), "utf8") : undefined;
    return Promise.resolve(textmate.parseRawGrammar(text ?? JSON.stringify(PYTHON), "any.json"));
  },
  getInjections: (scope) =>
    grammars.filter((it) => it.injectTo?.includes(scope)).map((it) => it.scopeName),
});

/** The text, with each coloured token written as `‹token innermost.scope›`. */
export async function tokenize(scope: string, text: string): Promise<string> {
  const grammar = await registry.loadGrammar(scope);
  if (!grammar) {
    throw new Error(`there is no grammar for ${scope}`);
  }
  let state = textmate.INITIAL;
  const lines = text.split("\n").map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map((it) => mark(line.slice(it.startIndex, it.endIndex), it.scopes)).join("");
  });
  return lines.join("\n");
}

function mark(token: string, scopes: string[]): string {
  const scope = scopes.at(-1) ?? "source";
  return /^(source|meta)/.test(scope) ? token : `‹${token} ${scope.replace(/\.qsharp$/, "")}›`;
}
