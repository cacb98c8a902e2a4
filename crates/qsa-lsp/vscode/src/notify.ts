// Notifications. All go through here, so that the user's text in them stays text.

import * as vscode from "vscode";
import { withoutLinks } from "./logic/text";

export type Severity = "info" | "warning" | "error";

/** Resolves to the button that was pressed, which may be never. */
export function notify(
  severity: Severity,
  message: string,
  ...buttons: string[]
): Thenable<string | undefined> {
  const text = withoutLinks(message);
  switch (severity) {
    case "info":
      return vscode.window.showInformationMessage(text, ...buttons);
    case "warning":
      return vscode.window.showWarningMessage(text, ...buttons);
    case "error":
      return vscode.window.showErrorMessage(text, ...buttons);
  }
}
