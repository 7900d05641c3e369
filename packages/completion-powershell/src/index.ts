import type { Shell } from "@bunting/completion";

/** Windows PowerShell 5.1 and PowerShell 7, with descriptions, for the `shells` of `completionCommand`. */
export const powershell: Shell = {
  name: "powershell",
  install: ({ program, command }) =>
    [
      "Add this line to the file that $PROFILE names:",
      `  ${command} | Out-String | Invoke-Expression`,
      "Or save the script:",
      `  ${command} > ~/${program}-completion.ps1`,
      "and add this line to that file:",
      `  . ~/${program}-completion.ps1`,
    ].join("\n"),
  script: async (target) => (await import("./script.js")).script(target),
};
