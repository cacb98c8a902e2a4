import { scenario } from "./scenario";
import { eventually } from "./workbench";

scenario("trust", {
  isTrusted: false,
  files: {
    "Main.qs": "function Main() : Int { 1 }\n",
    "own-server": "#!/bin/sh\necho 'the workspace has its own' >&2\nexit 1\n",
    ".vscode/settings.json": JSON.stringify({ "qsa.server.path": "own-server" }),
  },
  steps: {
    async "an untrusted workspace gets the bundled server"(code) {
      await eventually(() => code.status(), "Q# modern");
    },

    async "a trusted one gets its own"(code) {
      await code.trustWorkspace();
      await eventually(() => code.notifications(), /Cannot start.*the workspace has its own/s);
    },
  },
});
