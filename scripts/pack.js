// Packs every package into the given folder, as it would be published.
import { resolve } from "node:path";
import { pnpm, prepare, scriptArguments } from "./workspace.js";

const [folder = "tarballs"] = scriptArguments();
prepare();
pnpm("--filter=./packages/*", "pack", "--pack-destination", resolve(process.env.INIT_CWD ?? ".", folder));
