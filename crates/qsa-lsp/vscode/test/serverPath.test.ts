import { serverPath, type ServerPathOptions } from "../src/logic/serverPath";
import { check } from "./check";

const PLACES = { workspaceFolder: "/project", home: "/home", bundled: "/bundled" };

check(
  (options: Partial<ServerPathOptions>) => serverPath({ ...PLACES, isTrusted: true, ...options }),
  {
    "the default is the bundled server": [{}, "/bundled"],
    "a path below the home folder": [{ userSetting: "~/bin/qsa" }, "/home/bin/qsa"],
    "a trusted workspace overrules the user": [
      { userSetting: "/qsa", workspaceSetting: "bin/qsa" },
      "/project/bin/qsa",
    ],
    "an empty setting overrules too": [{ userSetting: "/qsa", workspaceSetting: "" }, "/bundled"],
    "a relative path needs a folder": [
      { userSetting: "qsa", workspaceFolder: undefined },
      "/bundled",
    ],
    "an untrusted workspace's setting is ignored": [
      { isTrusted: false, workspaceSetting: "/project/qsa" },
      "/bundled",
    ],
    "the user's setting holds in an untrusted workspace": [
      { isTrusted: false, userSetting: "/qsa", workspaceSetting: "/project/qsa" },
      "/qsa",
    ],
    "unless it leads into that workspace": [
      { isTrusted: false, userSetting: "bin/qsa" },
      "/bundled",
    ],
  },
);
