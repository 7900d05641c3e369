import type { SSMClient } from "@aws-sdk/client-ssm";
import type { ConfigDocument } from "@bunting/config";
import { keyTable, loadRemote, oncePerRun, segmentsOf } from "@bunting/config/remote";
import type { RunScope } from "@bunting/core";
import type { SsmOptions } from "./options.js";
import { parametersBelow } from "./pages.js";

export function loadSsm(options: SsmOptions, scope: RunScope): Promise<ConfigDocument | undefined> {
  const names = segmentsOf(options.path);
  const prefix = ["", ...names, ""].join("/");
  const source = { ...options, name: `ssm:${prefix}`, scope };
  return loadRemote(source, async () => {
    const given = options.client;
    const client = typeof given === "function" ? await oncePerRun(scope, [given], async () => given()) : given;
    const parameters = await parametersBelow(source, client as SSMClient, `/${names.join("/")}`);
    const keys = parameters.flatMap(({ Name = "", Type, Value = null }) => {
      // A parameter at the top may have no slash in its name.
      const name = Name.replace(/^\/?/, "/");
      const value = Value !== null && Type === "StringList" ? Value.split(",") : Value;
      return name.startsWith(prefix) ? { key: name.slice(prefix.length), value, secret: Type === "SecureString" } : [];
    });
    return keys.length > 0 ? { name: source.name, root: keyTable(source.name, keys) } : undefined;
  });
}
