import type { CompletionTarget } from "@bunting/completion";

// PowerShell takes the typographic single quotes for quotes too.
const quote = (word: string) => `'${word.replace(/['\u2018-\u201b]/g, "$&$&")}'`;

export function script({ program, names, request }: CompletionTarget): string {
  const call = request.map(quote).join(", ");
  // On Windows a program may be typed with its extension, and npm installs it as a .cmd and a .ps1 file.
  const commands = [...names, ...["exe", "cmd", "ps1"].map((extension) => `${program}.${extension}`)];
  return `# Tab completion for ${program} in Windows PowerShell 5.1 and PowerShell 7.

Register-ArgumentCompleter -Native -CommandName ${commands.map(quote).join(", ")} -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)

    # The parser has unquoted the strings. Anything else is passed on as it was typed, and never evaluated.
    $words = @()
    $partial = ''
    $kept = 0
    foreach ($element in $commandAst.CommandElements) {
        if ($element.Extent.StartOffset -ge $cursorPosition) { break }
        $isString = $element -is [System.Management.Automation.Language.StringConstantExpressionAst] -or
            $element -is [System.Management.Automation.Language.ExpandableStringExpressionAst]
        $text = $element.Extent.Text
        if ($isString) { $text = $element.Value }
        if ($element.Extent.EndOffset -lt $cursorPosition) {
            $words += $text
        } else {
            $partial = $text
            # To PowerShell a,b is a list, of which Tab replaces only the last item.
            if (-not $isString) { $kept = $text.LastIndexOf(',') + 1 }
        }
    }
    if ($words.Count -eq 0) { return }
    $program = $words[0]
    $lines = foreach ($word in (@($words | Select-Object -Skip 1) + $partial)) {
        ':' + $word.Replace('%', '%25').Replace("\`n", '%0A')
    }

    # The words travel in a variable, because 5.1 drops empty arguments and quotes on the way to a native program.
    $request = @(${call})
    $debugging = $env:BUNTING_DEBUG -eq '1'
    $encoding = [Console]::OutputEncoding
    $ErrorActionPreference = 'Continue'
    $answer = @()
    try {
        $env:BUNTING_WORDS = $lines -join "\`n"
        [Console]::OutputEncoding = [System.Text.UTF8Encoding]::new($false)
        $answer = @(& $program @request 2>&1)
    } catch {
        if ($debugging) { [Console]::Error.WriteLine("$_") }
    } finally {
        $env:BUNTING_WORDS = $null
        [Console]::OutputEncoding = $encoding
    }

    $begun = $false
    $prefix = ''
    $offers = @()
    foreach ($line in $answer) {
        if (-not $begun -or $line -isnot [string]) {
            if ($line -ceq "bunting-completion\`t1") { $begun = $true }
            elseif ($debugging) { [Console]::Error.WriteLine("$line") }
            continue
        }
        $fields = $line.Split("\`t")
        $kind = $fields[0]
        if ($kind -ceq 'end') { break }
        if ($kind -ceq 'prefix') { $prefix = $fields[1] }
        if ($kind -ceq 'word' -or $kind -ceq 'part') {
            # With no description the last field is the value, which suits a tooltip: that may not be empty.
            $offers += @{ Value = $fields[1]; Label = $fields[1]; Type = 'ParameterValue'; Tip = $fields[-1] }
        }
        if ($kind -ceq 'files' -or $kind -ceq 'folders') {
            $extensions = @($fields | Select-Object -Skip 1)
            $paths = [System.Management.Automation.CompletionCompleters]::CompleteFilename($partial.Substring($prefix.Length))
            foreach ($path in $paths) {
                $label = $path.ListItemText
                $matching = @($extensions | Where-Object { $label -like "*.$_" })
                $isWanted = $kind -ceq 'files' -and ($extensions.Count -eq 0 -or $matching.Count -gt 0)
                if ($isWanted -or $path.ResultType -eq 'ProviderContainer') {
                    $value = $path.CompletionText
                    if ($value -match "^(?:& )?'(.*)'\`$") { $value = $Matches[1].Replace("''", "'") }
                    $offers += @{ Value = $value; Label = $label; Type = $path.ResultType; Tip = $path.ToolTip }
                }
            }
        }
    }

    foreach ($offer in $offers) {
        $text = ($prefix + $offer.Value).Substring($kept)
        # PowerShell would split a bare -a.b or -a:b in two, and read a bare 1kb or 0x10 as a number.
        if ($text -match '[^\\w./\\\\:=+~-]|^-[^-].*[.:]|^\\d.*[a-z]') {
            $text = "'" + [System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
        }
        [System.Management.Automation.CompletionResult]::new($text, $offer.Label, $offer.Type, $offer.Tip)
    }
    # With no output at all PowerShell would offer file names.
    if ($offers.Count -eq 0) { '' }
}
`;
}
