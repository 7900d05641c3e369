import type { ConfigFormat } from "@bunting/config";
import type { DiscoverOptions } from "@bunting/config-chain";

/** The options of `withBatteries`. Each part is on unless it is `false`, but for those that say otherwise. */
export interface BatteriesOptions {
  /** The flag `--config FILE`. */
  readonly configFlag?: boolean | undefined;
  /** The search for config files by the root's name, or the options of `discover` for it. */
  readonly discover?: boolean | Partial<Omit<DiscoverOptions, "formats">> | undefined;
  /** Lets a config file build on others, with the key `extends`. It is off unless set. */
  readonly extends?: boolean | undefined;
  /** Lets config files hold `profiles`, and adds `--profile NAME` to pick one. It is off unless set. */
  readonly profiles?: boolean | undefined;
  /** The commands `config explain`, `config check` and `config schema`. */
  readonly configCommand?: boolean | undefined;
  /** Adds `config get`, `config set`, `config unset` and `config path`. It is off unless set. */
  readonly writeConfig?: boolean | undefined;
  /** The `completion` command. */
  readonly completion?: boolean | undefined;
  /** The `docs` command. */
  readonly docs?: boolean | undefined;
  /** Mounts the three commands below this one word, as in `app self completion`, so that they take no other names. */
  readonly under?: string | undefined;
  /** Formats to read besides YAML, JSON and TOML. */
  readonly formats?: readonly ConfigFormat[] | undefined;
}
