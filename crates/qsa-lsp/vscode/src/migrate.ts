// Runs `qsa migrate` on the project of the active document.

import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import * as vscode from "vscode";
import { activeEditor } from "./documents";
import {
  inputsOf,
  migrateArguments,
  outcomeOf,
  type Run,
  suggestedFolder,
} from "./logic/migration";
import { notify } from "./notify";
import type { Server } from "./server";

const OPEN = "Open in New Window";
const REPORT = "Show Report";

export async function migrate(server: Server): Promise<void> {
  const info = await server.ask("qsa/package", activeEditor().document.uri);
  const input = info && inputsOf(info)[0];
  if (!input) {
    throw new Error("this document is not a saved file of a project");
  }
  if (info.edition === "modern") {
    throw new Error("this project is read as modern Q#; if it is classic, select its edition");
  }
  const out = await vscode.window.showInputBox({
    prompt: "A new or empty folder for the modern project. Open files are saved first.",
    value: suggestedFolder(input),
    validateInput: problemWithFolder,
  });
  if (out === undefined) {
    return;
  }
  // The command reads the disk.
  if (!(await vscode.workspace.saveAll())) {
    throw new Error("some files could not be saved");
  }
  const run = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: "Migrating to modern Q#" },
    () => runMigration(server.program, migrateArguments(info, out), out),
  );
  server.log.info(`qsa migrate:\n${run.stderr}`);

  const { severity, message } = outcomeOf(run);
  const buttons = run.wroteFiles ? [OPEN, REPORT] : [REPORT];
  const pressed = await notify(severity, message, ...buttons);
  if (pressed === OPEN) {
    const options = { forceNewWindow: true };
    await vscode.commands.executeCommand("vscode.openFolder", vscode.Uri.file(out), options);
  } else if (pressed === REPORT) {
    server.log.show();
  }
}

function problemWithFolder(folder: string): string | undefined {
  if (!path.isAbsolute(folder)) {
    return "Give an absolute path.";
  }
  return hasEntries(folder) ? "This folder is not empty." : undefined;
}

async function runMigration(program: string, args: string[], out: string): Promise<Run> {
  const child = spawn(program, args, { stdio: ["ignore", "ignore", "pipe"] });
  const [stderr] = await Promise.all([text(child.stderr), once(child, "close")]);
  return { exitCode: child.exitCode, stderr, wroteFiles: hasEntries(out) };
}

function hasEntries(folder: string): boolean {
  try {
    return fs.readdirSync(folder).length > 0;
  } catch {
    // It is not there, or `qsa` will say what is wrong with it.
    return false;
  }
}
