// Which documents are the server's.

import * as vscode from "vscode";

export const SELECTOR = [
  { language: "qsharp", scheme: "file" },
  { language: "qsharp", scheme: "untitled" },
  { language: "qsharp", scheme: "vscode-notebook-cell" },
  // A `%%qsharp` cell is Python to VS Code. The server has nothing to say of real Python.
  { language: "python", scheme: "vscode-notebook-cell" },
];

/** Whether it is Q#, or a cell that may hold some. */
export function isChecked(document: vscode.TextDocument): boolean {
  return vscode.languages.match(SELECTOR, document) > 0;
}

/** The editor that a command applies to. */
export function activeEditor(): vscode.TextEditor {
  const editor = vscode.window.activeTextEditor;
  if (!editor || !isChecked(editor.document)) {
    throw new Error("the active editor has no Q# source");
  }
  return editor;
}
