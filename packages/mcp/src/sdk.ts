import type * as Main from "@modelcontextprotocol/server";
import type * as Stdio from "@modelcontextprotocol/server/stdio";

export type Sdk = typeof Main & typeof Stdio;

/** The SDK is large, so only an author who serves MCP installs it. */
export async function loadSdk(): Promise<Sdk> {
  try {
    // A bundler lets a missing package pass only if its import is awaited right inside a `try`.
    const main = await import("@modelcontextprotocol/server");
    const stdio = await import("@modelcontextprotocol/server/stdio");
    return { ...main, ...stdio };
  } catch (cause) {
    if (!/MODULE_NOT_FOUND$/.test(Object(cause).code)) throw cause;
    const message = "serving MCP needs the official SDK beside this program: npm install @modelcontextprotocol/server";
    throw Object.assign(new Error(message), { code: "missing-package" });
  }
}
