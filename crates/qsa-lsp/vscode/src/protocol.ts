// The server's own requests, which `docs/editors.md` describes.

import type { Range } from "vscode-languageclient";

export interface Answers {
  "qsa/package": Package | null;
  "qsa/specializations": Operation[];
}

/** How a document is checked. */
export interface Package {
  edition: string;
  release: string | null;
  editionSource: "settings" | "manifest" | "notebook" | "detected";
  targetProfile: string;
  /** A URI. */
  manifest: string | null;
  /** The URIs of the files of a package that has no manifest. */
  looseFiles: string[];
}

export interface OperationName {
  name: string;
  namespace: string;
}

export interface Operation extends OperationName {
  range: Range;
  /** A sentence for each specialization. */
  origins: string[];
  /** The declaration, with each generated specialization as a block. */
  text: string;
  hasErrors: boolean;
}
