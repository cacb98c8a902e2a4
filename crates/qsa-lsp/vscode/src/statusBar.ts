// The edition of the active document in the status bar, and the choice of another.

import * as vscode from "vscode";
import manifest from "../package.json";
import { onDidChangeAnalysis } from "./changes";
import { isChecked } from "./documents";
import { describePackage } from "./logic/status";
import { causeOf } from "./logic/text";
import type { Server } from "./server";
import { SECTION } from "./settings";

interface Status {
  text: string;
  tooltip: string;
  command: string;
}

export function showStatusBar(server: Server): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("edition", vscode.StatusBarAlignment.Right, 100);
  item.name = "Q# Edition";

  let newestUpdate = 0;
  const update = async () => {
    const thisUpdate = ++newestUpdate;
    const status = await statusOf(server, vscode.window.activeTextEditor?.document);
    // Answers can come out of order.
    if (thisUpdate !== newestUpdate) {
      return;
    }
    if (status) {
      Object.assign(item, status);
      item.show();
    } else {
      item.hide();
    }
  };
  void update();
  return vscode.Disposable.from(
    item,
    vscode.window.onDidChangeActiveTextEditor(update),
    onDidChangeAnalysis(server, () => void update()),
  );
}

export async function selectEdition(): Promise<void> {
  const settings = vscode.workspace.getConfiguration(SECTION);
  const current = settings.get<string>("edition");
  const choices = manifest.contributes.configuration.properties["qsa.edition"].enum.map(
    (label) => ({ label, description: label === current ? "current" : undefined }),
  );
  const choice = await vscode.window.showQuickPick(choices, {
    placeHolder: "The edition to check all Q# as",
  });
  if (choice) {
    const { Global, Workspace } = vscode.ConfigurationTarget;
    const target = vscode.workspace.workspaceFolders ? Workspace : Global;
    await settings.update("edition", choice.label, target);
  }
}

async function statusOf(
  server: Server,
  document: vscode.TextDocument | undefined,
): Promise<Status | undefined> {
  if (!document || !isChecked(document)) {
    return undefined;
  }
  try {
    const info = await server.ask("qsa/package", document.uri);
    return info ? { ...describePackage(info), command: "qsa.selectEdition" } : undefined;
  } catch (error) {
    return { text: "$(warning) Q#", tooltip: causeOf(error), command: "qsa.restartServer" };
  }
}
