// The command line of a migration, and what its result means.

import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Severity } from "../notify";
import type { Package } from "../protocol";

/** The manifest, or else the loose files that are on disk. */
export function inputsOf(info: Package): string[] {
  const uris = info.manifest === null ? info.looseFiles : [info.manifest];
  return uris.filter((uri) => uri.startsWith("file:")).map((uri) => fileURLToPath(uri));
}

/** A sibling of the input's folder, since the result may not be inside the project. */
export function suggestedFolder(input: string): string {
  const folder = path.dirname(input);
  return path.join(path.dirname(folder), `${path.basename(folder)}-modern`);
}

export function migrateArguments(info: Package, out: string): string[] {
  // A manifest's release is more exact than its edition, so it is not overruled.
  const edition = info.editionSource === "manifest" ? [] : [`--edition=${info.edition}`];
  return ["migrate", "--color=never", ...edition, `--out=${out}`, "--", ...inputsOf(info)];
}

export interface Run {
  /** `null` if a signal ended it. */
  exitCode: number | null;
  stderr: string;
  wroteFiles: boolean;
}

export interface Outcome {
  severity: Severity;
  message: string;
}

export function outcomeOf({ exitCode, stderr, wroteFiles }: Run): Outcome {
  if (exitCode === 0) {
    return { severity: "info", message: "The project was migrated." };
  }
  if (exitCode === 1) {
    return wroteFiles
      ? { severity: "warning", message: "The project was migrated, but for what is marked TODO." }
      : { severity: "error", message: "Nothing was migrated, because the project has errors." };
  }
  const cause = stderr.split("\n").findLast((line) => line.startsWith("error: "));
  return {
    severity: "error",
    message: `The migration failed: ${cause?.slice("error: ".length) ?? "qsa ended abnormally"}`,
  };
}
