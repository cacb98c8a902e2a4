// A read-only document beside the source, with the specializations of one operation.

import * as vscode from "vscode";
import { onDidChangeAnalysis } from "./changes";
import { activeEditor } from "./documents";
import { comment, operationAt, render } from "./logic/specializations";
import { causeOf } from "./logic/text";
import type { Operation, OperationName } from "./protocol";
import type { Server } from "./server";

const SCHEME = "qsa-specializations";

/** What a view shows. It is all in the view's URI, so that the view survives a reload. */
interface Subject extends OperationName {
  source: string;
}

export function provideSpecializations(server: Server): vscode.Disposable {
  const changed = new vscode.EventEmitter<vscode.Uri>();
  return vscode.Disposable.from(
    changed,
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: changed.event,
      provideTextDocumentContent: (view) => textOf(server, view),
    }),
    // An edit to any file can matter: it may take a functor from something that is called.
    onDidChangeAnalysis(server, () => {
      for (const { uri } of vscode.workspace.textDocuments) {
        if (uri.scheme === SCHEME) {
          changed.fire(uri);
        }
      }
    }),
  );
}

export async function showSpecializations(server: Server): Promise<void> {
  const { document, selection } = activeEditor();
  const operations = await server.ask("qsa/specializations", document.uri);
  if (operations.length === 0) {
    throw new Error("this document declares no operation");
  }
  const operation = operationAt(operations, selection.active) ?? (await pick(operations));
  if (!operation) {
    return;
  }
  const { name, namespace } = operation;
  const subject: Subject = { source: document.uri.toString(), name, namespace };
  const view = vscode.Uri.from({
    scheme: SCHEME,
    path: `/${name} (generated).qs`,
    query: JSON.stringify(subject),
  });
  await vscode.window.showTextDocument(view, {
    viewColumn: vscode.ViewColumn.Beside,
    preserveFocus: true,
  });
}

async function pick(operations: Operation[]): Promise<Operation | undefined> {
  const choices = operations.map((operation) => ({
    label: operation.name,
    description: operation.namespace,
    operation,
  }));
  const choice = await vscode.window.showQuickPick(choices, { placeHolder: "Which operation?" });
  return choice?.operation;
}

async function textOf(server: Server, view: vscode.Uri): Promise<string> {
  try {
    const subject = JSON.parse(view.query) as Subject;
    const operations = await server.ask("qsa/specializations", vscode.Uri.parse(subject.source));
    return render(operations, subject);
  } catch (error) {
    return comment(`Cannot show the specializations: ${causeOf(error)}`);
  }
}
