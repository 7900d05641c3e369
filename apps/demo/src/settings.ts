import type { ConfigResolver } from "@bunting/cli";
import { chain } from "@bunting/cli/config-chain";
import { dotenvFile } from "@bunting/cli/config-env";

async function remote(url: URL): Promise<ConfigResolver> {
  const [{ fromUrl }, { yamlFormat }, { jsonFormat }, { tomlFormat }, { hclFormat }] = await Promise.all([
    import("@bunting/cli/config-http"),
    import("@bunting/cli/config-yaml"),
    import("@bunting/cli/config-json"),
    import("@bunting/cli/config-toml"),
    import("@bunting/cli/config-hcl"),
  ]);
  return fromUrl(url, { formats: [yamlFormat, jsonFormat, tomlFormat, hclFormat] });
}

/** The sources that rank above tally's config files: `.env`, then the document at `--config-url`. */
export async function settings(url: URL | undefined): Promise<ConfigResolver> {
  return chain(dotenvFile(".env", { optional: true }), url && (await remote(url)));
}
