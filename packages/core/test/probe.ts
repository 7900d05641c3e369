import { command, run } from "@bunting/core";

/** Runs a program, and gives its output with the codes of its problems. */
export async function attempt(root, argv: string | string[] = [], options = {}) {
  const written = { stdout: "", stderr: "" };
  const stream = (name) => ({ write: (text) => (written[name] += text) });
  const words = typeof argv === "string" ? argv.split(" ").filter(Boolean) : argv;
  const result = await run(root, words, { stdout: stream("stdout"), stderr: stream("stderr"), ...options });
  return { ...result, ...written, codes: result.error?.problems?.map(({ code }) => code) ?? [] };
}

/** Runs a command made of these options, and adds what its action saw. */
export async function probe(definition, argv?: string | string[], options?: object) {
  let seen = {};
  const root = command({
    name: "app",
    run: ({ flags, args, origins, afterDashes }) => {
      seen = { flags, args, origins, afterDashes };
    },
    ...definition,
  });
  return { ...(await attempt(root, argv, options)), ...seen };
}

/** An action that prints where it ran and what it saw. */
export const show = ({ command, flags, args, stdout }) =>
  stdout.write(JSON.stringify({ at: command.path.join(" "), ...flags, ...args }));

/** What `show` printed, or else the errors. */
export async function shown(...input: Parameters<typeof attempt>) {
  const { stdout, stderr, exitCode } = await attempt(...input);
  return exitCode === 0 ? JSON.parse(stdout) : stderr;
}
