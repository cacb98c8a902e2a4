// Which program runs as `qsa`.

import path from "node:path";

export interface ServerPathOptions {
  /** `qsa.server.path`, in the user's settings and in the workspace's. */
  userSetting?: string;
  workspaceSetting?: string;
  isTrusted: boolean;
  workspaceFolder?: string;
  home: string;
  bundled: string;
}

/**
 * An untrusted workspace has no say: its setting is ignored, and so is a relative path of the
 * user's, which would lead to one of its files. The result is absolute, so nothing is searched.
 */
export function serverPath(options: ServerPathOptions): string {
  const { userSetting, workspaceSetting, isTrusted, workspaceFolder, home, bundled } = options;
  const setting = isTrusted ? (workspaceSetting ?? userSetting) : userSetting;
  if (!setting) {
    return bundled;
  }
  if (path.isAbsolute(setting)) {
    return setting;
  }
  if (setting.startsWith("~/")) {
    return path.join(home, setting.slice(2));
  }
  return isTrusted && workspaceFolder ? path.join(workspaceFolder, setting) : bundled;
}
