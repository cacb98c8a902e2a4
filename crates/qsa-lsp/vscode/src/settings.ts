// Reading the section `qsa` of the settings.

import os from "node:os";
import path from "node:path";
import * as vscode from "vscode";
import { serverPath } from "./logic/serverPath";

export const SECTION = "qsa";

/** The other keys are the extension's, and the server would warn of them. */
const SERVER_KEYS = ["edition", "levels", "qdkCompat", "targetProfile"];

export function serverSettings(): Record<string, unknown> {
  const settings = vscode.workspace.getConfiguration(SECTION);
  return Object.fromEntries(SERVER_KEYS.map((key) => [key, settings.get(key)]));
}

/** The absolute path of the `qsa` to run. */
export function program(extensionPath: string): string {
  const setting = vscode.workspace.getConfiguration(SECTION).inspect<string>("server.path");
  return serverPath({
    userSetting: setting?.globalValue,
    workspaceSetting: setting?.workspaceValue,
    isTrusted: vscode.workspace.isTrusted,
    workspaceFolder: vscode.workspace.workspaceFolders?.[0]?.uri.fsPath,
    home: os.homedir(),
    bundled: path.join(extensionPath, "server", process.platform === "win32" ? "qsa.exe" : "qsa"),
  });
}
