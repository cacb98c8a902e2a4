// The entry point, which wires the commands and views to the server.
//
// `logic/` holds what can be decided without VS Code, and is tested without it.

import * as vscode from "vscode";
import { causeOf } from "./logic/text";
import { migrate } from "./migrate";
import { notify } from "./notify";
import { Server } from "./server";
import { provideSpecializations, showSpecializations } from "./specializationsView";
import { selectEdition, showStatusBar } from "./statusBar";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Q# Analyzer", { log: true });
  const server = new Server(context.extensionPath, log);
  running = server;
  void server.restart();

  context.subscriptions.push(
    log,
    showStatusBar(server),
    provideSpecializations(server),
    command("qsa.showSpecializations", "show specializations", () => showSpecializations(server)),
    command("qsa.migrate", "migrate", () => migrate(server)),
    command("qsa.selectEdition", "set the edition", selectEdition),
    command("qsa.restartServer", "restart the server", () => server.restart()),
    // Both can change which program the server is.
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("qsa.server.path")) {
        await server.restart();
      }
    }),
  );
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

/** Registers a command that reports a failure as "Cannot `action`: cause". */
function command(id: string, action: string, run: () => Promise<void>): vscode.Disposable {
  return vscode.commands.registerCommand(id, async () => {
    try {
      await run();
    } catch (error) {
      void notify("error", `Cannot ${action}: ${causeOf(error)}`);
    }
  });
}
