import type { Package } from "../src/protocol";

/** A loose file of the edition 0.11, but for these fields. */
export function aPackage(fields: Partial<Package>): Package {
  return {
    edition: "0.11",
    release: null,
    editionSource: "detected",
    targetProfile: "unrestricted",
    manifest: null,
    looseFiles: ["file:///lab/A.qs"],
    ...fields,
  };
}
