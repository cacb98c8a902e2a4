import { setTimeout } from "node:timers/promises";
import { scenario } from "./scenario";
import { eventually } from "./workbench";

const SOURCE = `operation Prepare(qs : Qubit[]) : Unit is Adj {
    H(qs[0]);
    for q in qs[1...] {
        CNOT(qs[0], q);
        T(q);
    }
}
`;

/** Another save would cancel one that is under way. */
const SAVE_MS = 2000;

const SETTINGS = {
  "[qsharp]": {
    "editor.formatOnSave": true,
    "editor.codeActionsOnSave": { "source.fixAll": "explicit" },
  },
};

scenario("editing", {
  files: {
    "src/Main.qs": SOURCE,
    "qsharp.json": "{}",
    ".vscode/settings.json": JSON.stringify(SETTINGS),
  },
  steps: {
    async "the edition is in the status bar"(code) {
      await eventually(() => code.status(), "Q# modern");
      await code.showProblems();
    },

    async "an error comes"(code) {
      await code.select("CNOT");
      await code.type("Entangle");
      await eventually(() => code.problems(), /^error: cannot find `Entangle`.*\[Ln 4, Col 9\]$/s);
    },

    async "the error goes"(code) {
      await code.select("Entangle");
      await code.type("CNOT");
      await eventually(() => code.problems(), "");
    },

    async "a quick fix"(code) {
      await code.select("CNOT");
      await code.type("CNot");
      await eventually(() => code.problems(), /cannot find `CNot`/);
      await code.applyQuickFix("CNOT");
      await eventually(() => code.editorText(0), SOURCE);
      await eventually(() => code.problems(), "");
    },

    async formatting(code) {
      await code.press("End");
      await code.type("S( q ) ;");
      await code.runCommand("Format Document");
      await eventually(() => code.editorText(0), /q\);\n {8}S\(q\);\n {8}T\(q\);/);
    },

    async "saving fixes and formats"(code) {
      await code.press("ControlOrMeta+Shift+k", "ControlOrMeta+Home");
      await code.type("import Std.Math.*;  ");
      await code.press("ControlOrMeta+End", "Enter", "Enter");
      await eventually(() => code.problems(), /unused-import/);
      // VS Code sets up what runs on saving only once it has been idle, so it may take two tries.
      await eventually(async () => {
        await code.press("ControlOrMeta+s");
        await setTimeout(SAVE_MS);
        return code.fileText("src/Main.qs");
      }, SOURCE);
    },

    async "the specializations view"(code) {
      await code.press("ControlOrMeta+b", "ControlOrMeta+j");
      await code.runCommand("Show Generated Specializations");
      await eventually(() => code.editorText(1), /Adjoint T\(q\);\s+Adjoint CNOT\(qs\[0\], q\);/);
    },

    async "the view follows edits"(code) {
      await code.select("CNOT");
      await code.type("CZ");
      await eventually(() => code.editorText(1), /Adjoint CZ\(qs\[0\], q\);/);
    },
  },
});
