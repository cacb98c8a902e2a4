// When the server's answers may have changed.

import * as vscode from "vscode";
import { isChecked } from "./documents";
import type { Server } from "./server";
import { SECTION } from "./settings";

/** A pause in typing. It also lets the client send the change first. */
const DELAY_MS = 250;

/** Calls `listener` once after each burst of changes to sources, manifests or settings. */
export function onDidChangeAnalysis(server: Server, listener: () => void): vscode.Disposable {
  let timer: NodeJS.Timeout | undefined;
  const schedule = () => {
    clearTimeout(timer);
    timer = setTimeout(listener, DELAY_MS);
  };
  const files = vscode.workspace.createFileSystemWatcher("**/{*.qs,*.qsc,*.csproj,qsharp.json}");
  return vscode.Disposable.from(
    files,
    files.onDidCreate(schedule),
    files.onDidChange(schedule),
    files.onDidDelete(schedule),
    server.onDidChangeState(schedule),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (isChecked(document)) {
        schedule();
      }
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(SECTION)) {
        schedule();
      }
    }),
    new vscode.Disposable(() => {
      clearTimeout(timer);
    }),
  );
}
