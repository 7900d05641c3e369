import { toStandardJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";

// The shapes of the results, for help and for agents. Valibot adds little to the built files, and so to the start.

const amount = v.pipe(v.number(), v.integer());
const counts = { files: amount, lines: amount, bytes: amount };
const extension = v.pipe(v.string(), v.description("In lower case with no dot, and empty for a file that has none"));

export const summarySchema = toStandardJsonSchema(
  v.object({
    extensions: v.pipe(v.array(v.object({ extension, ...counts })), v.description("In the order that sort asks for")),
    total: v.object(counts),
  }),
);

export const filesSchema = toStandardJsonSchema(
  v.pipe(
    v.array(
      v.object({
        path: v.pipe(v.string(), v.description("It starts with the folder as it was given")),
        extension,
        lines: amount,
        bytes: amount,
      }),
    ),
    v.description("The largest file first"),
  ),
);
