import assert from "node:assert/strict";
import { scenario } from "./scenario";
import { eventually } from "./workbench";

const SOURCE = `namespace Coin {
    open Microsoft.Quantum.Intrinsic;

    operation Toss() : Result {
        let spare = 1;
        using (q = Qubit()) {
            H(q);
            return M(q);
        }
    }
}
`;

// The folder's name would break a command line that went through a shell.
scenario("classic $(coin)", {
  files: {
    "Coin.qs": SOURCE,
    "Coin.csproj": '<Project Sdk="Microsoft.Quantum.Sdk/0.12.20072031" />',
    ".vscode/settings.json": JSON.stringify({ "qsa.levels": { "unused-variable": "deny" } }),
  },
  steps: {
    async "the manifest gives the edition"(code) {
      await eventually(() => code.status(), "Q# 0.11");
    },

    async "a level makes an error of a warning"(code) {
      await code.showProblems();
      await eventually(() => code.problems(), /^error: .*`spare`/m);
    },

    async migration(code) {
      await code.runCommand("Migrate Project to Modern Q#");
      await code.accept("A new or empty folder");
      await eventually(() => code.notifications(), "The project was migrated.");
      await eventually(() => code.fileText(`${code.folder}-modern/src/Coin.qs`), /use q = Qubit/);
    },

    async "another edition is selected"(code) {
      await code.runCommand("Select Edition");
      await code.pick("0.28");
      await eventually(() => code.status(), "Q# 0.28");
      await eventually(() => code.problems(), /`using`/);
      // The server would have warned by now of a setting that is not its own.
      assert.doesNotMatch(await code.notifications(), /setting/);
    },
  },
});
