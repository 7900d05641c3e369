import { fault, networkFault, type RemoteSource } from "@bunting/config/remote";
import type { UsageError } from "@bunting/core";

const MEANINGS: readonly (readonly [RegExp, "remote-refused" | "remote-failed" | "bad-request", string])[] = [
  [
    /^AccessDenied/,
    "remote-refused",
    "AWS denied access; it takes ssm:GetParametersByPath, and kms:Decrypt for a SecureString",
  ],
  [/^ExpiredToken/, "remote-refused", "the AWS credentials have expired"],
  [/^UnrecognizedClient|^InvalidClientToken|Signature/, "remote-refused", "AWS does not accept the credentials"],
  [/^(Credentials|Token)ProviderError$/, "remote-refused", "no usable AWS credentials were found"],
  [/^InvalidKeyId/, "remote-refused", "the KMS key of a SecureString cannot be used"],
  [/^Throttling/, "remote-failed", "AWS is limiting the rate of requests"],
  [/^Validation/, "bad-request", "AWS does not accept the path; its names may hold letters, digits and . - _"],
];

/** Words the SDK's error by its name alone: its message can quote the signed request, or the body of the answer. */
export function refusal(source: RemoteSource, error: unknown): UsageError {
  const {
    name = "",
    message = "",
    code,
    $metadata,
  } = Object(error) as Partial<Error> & {
    code?: unknown;
    $metadata?: { httpStatusCode?: number };
  };
  const [, kind, meaning] = MEANINGS.find(([pattern]) => pattern.test(name)) ?? [];
  const label = /^[A-Za-z]+$/.test(name) ? ` (${name})` : "";
  if (kind) return fault(source, kind, meaning + label);
  if (message === "Region is missing")
    return fault(source, "no-address", "the AWS client has no region; set AWS_REGION");
  const status = $metadata?.httpStatusCode;
  if (code && (!status || status === 200)) return networkFault(source, "SSM", error);
  if (status === 200) return fault(source, "remote-failed", "the answer is not from SSM; it may be a login page");
  return fault(source, "remote-failed", (status ? `SSM answered ${status}` : "the AWS SDK failed") + label);
}
