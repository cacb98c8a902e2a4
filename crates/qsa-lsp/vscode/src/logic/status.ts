// The words of the status bar.

import type { Package } from "../protocol";

const SOURCES: Record<Package["editionSource"], string> = {
  settings: "from the setting qsa.edition",
  manifest: "from the project's manifest",
  notebook: "from the notebook",
  detected: "detected from the code",
};

export function describePackage(info: Package): { text: string; tooltip: string } {
  const profile = info.targetProfile === "unrestricted" ? "" : ` · ${info.targetProfile}`;
  const release = info.release === null ? "" : ` (release ${info.release})`;
  return {
    text: `Q# ${info.edition}${profile}`,
    tooltip:
      `Edition ${info.edition}${release}, ${SOURCES[info.editionSource]}\n` +
      `Target profile ${info.targetProfile}`,
  };
}
