import { SSMClient, type SSMClientConfig } from "@aws-sdk/client-ssm";
import { onTestFinished, vi } from "vitest";
import { answer, type Handler } from "../../config/test/remote-support.js";

export interface Parameter {
  Name: string;
  Value: string;
  Type?: "String" | "StringList" | "SecureString";
}

/** All that the SDK may find in its environment. */
export const AWS_ENV = {
  AWS_EC2_METADATA_DISABLED: "true",
  AWS_CONFIG_FILE: "/dev/null",
  AWS_SHARED_CREDENTIALS_FILE: "/dev/null",
  AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
};

/** A real client for a loopback address, with dummy credentials and none of the machine's AWS settings. */
export function clientFor(endpoint: string, config: SSMClientConfig = {}) {
  for (const name of Object.keys(process.env)) if (name.startsWith("AWS_")) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(AWS_ENV)) vi.stubEnv(name, value);
  const credentials = { accessKeyId: "dummy", secretAccessKey: "dummy", sessionToken: "s3cret-session" };
  const client = new SSMClient({ endpoint, region: "eu-west-1", credentials, ...config });
  onTestFinished(() => {
    client.destroy();
    vi.unstubAllEnvs();
  });
  return client;
}

/** `GetParametersByPath`, ten to a page, with an empty page before each further one. */
export function fakeSsm(parameters: readonly Parameter[]): Handler {
  return (response, { body }) => {
    const { Path, Recursive, WithDecryption, NextToken = "0" } = JSON.parse(body);
    const prefix = Path.replace(/\/?$/, "/");
    const all = parameters
      .filter(({ Name }) => Name.startsWith(prefix) && (Recursive || !Name.includes("/", prefix.length)))
      .map(({ Name, Value, Type = "String" }) => ({
        Name,
        Type,
        Value: Type === "SecureString" && !WithDecryption ? "AQICAH" : Value,
      }));
    const page = Number(NextToken);
    const Parameters = page % 2 ? [] : all.slice(page * 5, page * 5 + 10);
    const hasMore = page % 2 || page * 5 + 10 < all.length;
    return answer(200, { Parameters, NextToken: hasMore ? `${page + 1}` : undefined })(response);
  };
}
