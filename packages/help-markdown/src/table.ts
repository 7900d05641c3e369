import { type HelpBlock, type HelpRow, parameterSummary, printable, printableLine } from "@bunting/help";
import { code, link, text } from "@bunting/help/escape";

const FIRST_COLUMN: Partial<Record<HelpBlock["topic"], string>> = {
  commands: "Command",
  arguments: "Argument",
  settings: "Setting",
};

function cells({ label, summary, facts, command, parameter }: HelpRow, pageOf: (name: string) => string | undefined) {
  const lines = (body: string) => printable(body).split("\n").map(text).join("<br>");
  if (!parameter) return [link(code(label), command && pageOf(command.name)), lines(summary), "", ""];
  const { choices, ...rest } = parameter;
  const env = "env" in parameter ? parameter.env : (parameter.fallback?.env ?? []);
  const summaryText = lines(parameterSummary({ ...rest, described: [...rest.described, "default", "env"] }));
  const isListed = facts?.some((fact) => fact.startsWith("choices: "));
  const choiceText = isListed && `Choices: ${choices?.map((choice) => code(printableLine(choice) || '""')).join(", ")}`;
  return [
    code(label),
    [summaryText, choiceText].filter(Boolean).join("<br>"),
    code(printableLine(rest.defaultText ?? "")),
    env.map((name) => code(printableLine(name))).join(", "),
  ];
}

/** A table of commands, arguments or flags, less the columns that would be empty. */
export function table(
  { topic, rows }: Extract<HelpBlock, { kind: "table" }>,
  pageOf: (name: string) => string | undefined,
): string {
  const body = rows.map((row) => cells(row, pageOf));
  const header = [FIRST_COLUMN[topic] ?? "Flag", "Description", "Default", "Environment"];
  const used = header.map((_, column) => column < 2 || body.some((row) => row[column]));
  return [header, header.map(() => "---"), ...body]
    .map((row) => `| ${row.filter((_, column) => used[column]).join(" | ")} |`)
    .join("\n");
}
