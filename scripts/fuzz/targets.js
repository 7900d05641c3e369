const load = (name) => import(`../../packages/${name}/dist/index.js`);
const [
  { arg, command, flag, run },
  { lex },
  { fromDotenv },
  { fromJson },
  { fromToml },
  { fromYaml },
  { completionCommand },
  { bash },
] = await Promise.all(
  ["core", "lexer", "config-env", "config-json", "config-toml", "config-yaml", "completion", "completion-bash"].map(
    load,
  ),
);

/** Anything but success or a usage error is a crash. */
async function survive(root, argv, options) {
  const { exitCode, error } = await run(root, argv, options);
  if (exitCode !== 0 && exitCode !== 2) throw error ?? new Error(`exit code ${exitCode}`);
}

const value = (x) => (text) => survive(command({ name: "app", flags: { x }, run() {} }), [`--x=${text}`]);
const app = command({
  name: "app",
  parsing: { prefixes: true },
  flags: { a: flag.string({ short: "a" }), b: flag.map({ separator: "," }), v: flag.count({ short: "v" }) },
  args: { rest: arg.string({ multiple: true, required: false }) },
  commands: { completion: completionCommand({ shells: [bash] }) },
  run() {},
});
const config = (from) => (text) => survive(app, [], { config: from(text) });
const WORDS = ["-", "--", "=", "a", "v", "b", "4", "—", "help", "é", ",", "\n"];

/** For each parser: how to feed it, the pieces that its input is made of, and valid samples to damage. */
export const TARGETS = {
  lexer: {
    pieces: WORDS,
    samples: ["-vva\nx\n--b=k=v\n--\n-x"],
    feed(text) {
      const words = text.split("\n");
      if (lex(words).some((token, index) => token.text !== words[index])) throw new Error("a word was changed");
      return survive(app, words);
    },
  },
  dotenv: {
    pieces: ["A", "export ", "=", '"', "'", "\\", "#", " ", "\t", "\n", "\r", "${", "}", "A=", "x"],
    samples: ["export A=\"x\\n\ny\" # c\nB='k=v'\n  # c\nV=1"],
    feed: config(fromDotenv),
  },
  json: {
    pieces: ["{", "}", "[", "]", ",", ":", '"', "\\", "u", "/", "*", "\n", " ", "-", "0", ".", "e", "true", '"a":'],
    samples: ['{ // c\n "a": "x\\n\\u0041", /* c */ "b": { "k.1": -1.5e3 }, "c": [null, [true], {},], }'],
    feed: config(fromJson),
  },
  yaml: {
    pieces: ["a", ":", ": ", "- ", "[", "]", ",", '"', "'", "#", " #", "\n", "\n  ", " ", "---", "=", "1"],
    samples: ["---\na: 'x' # c\nb:\n  k.1: \"v\"\nc:\n  - 1\n  - [d, e]\n"],
    feed: config(fromYaml),
  },
  toml: {
    pieces: [
      "a",
      ".",
      " = ",
      "[",
      "]",
      "{",
      "}",
      ",",
      '"',
      "'",
      '"""',
      "'''",
      "\\",
      "#",
      "\n",
      " ",
      "1",
      "_",
      "a = ",
      "1979-05-27",
      "\\u0041",
    ],
    samples: ['a = """x\\\n y"""" # c\n[b]\n"k.1" = \'v\'\n[[c.d]]\ne = [1, { f.g = 1979-05-27 07:32:00 }]\n'],
    feed: config(fromToml),
  },
  duration: {
    pieces: ["0", "9", ".", "m", "s", "h", "d", "-", "e"],
    samples: ["1h30m2.5s10ms"],
    feed: value(flag.duration()),
  },
  number: {
    pieces: ["0", "9", "_", ".", "e", "x", "b", "-", "+", "f"],
    samples: ["-1_000.5e+3", "0xff_ff"],
    feed: value(flag.number()),
  },
  date: {
    pieces: ["0", "9", "24", "-", ":", "T", "Z", "+", ".", " "],
    samples: ["2024-02-29T23:59:59.999+05:30"],
    feed: value(flag.date()),
  },
  url: {
    pieces: ["http", ":", "/", "@", "?", "a", "8", " ", "["],
    samples: ["https://u:p@example.com:80/a?b"],
    feed: value(flag.url()),
  },
  exchange: {
    pieces: [...WORDS, ":", "%", "%0A", "%25", "\t", "\n:"],
    samples: [":-v\n:--b=k%0A\n:--"],
    feed: (text) => survive(app, ["completion", "__complete", "--exchange=1"], { env: { BUNTING_WORDS: text } }),
  },
};
