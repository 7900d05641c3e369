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
    $typed = $wordToComplete
    $list = $null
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
            if ($isString) { $typed = $element.Extent.Text }
            # To PowerShell a,b is a list, of which Tab replaces only the last item.
            if (-not $isString) { $kept = $text.LastIndexOf(',') + 1 }
            if ($kept -gt 0) { $list = $element.Extent }
        }
    }
    if ($words.Count -eq 0) { return }
    $program = $words[0]
    $lines = foreach ($word in (@($words | Select-Object -Skip 1) + $partial)) {
        ':' + $word.Replace('%', '%25').Replace("\`n", '%0A')
    }

    # The words travel in a variable, because 5.1 drops empty arguments and quotes on the way to a native program.
    $request = @(${call})
    $debugging = @('', '0', 'false') -cnotcontains "$env:BUNTING_DEBUG"
    $exitCode = Get-Variable -Name LASTEXITCODE -Scope Global -ValueOnly -ErrorAction Ignore
    $encoding = [Console]::OutputEncoding
    $ErrorActionPreference = 'Continue'
    $answer = @()
    try {
        $env:BUNTING_WORDS = $lines -join "\`n"
        $env:BUNTING_WANTS = 'others'
        [Console]::OutputEncoding = [System.Text.UTF8Encoding]::new($false)
        $answer = @(& $program @request 2>&1)
    } catch {
        if ($debugging) { [Console]::Error.WriteLine("$_") }
    } finally {
        $env:BUNTING_WORDS = $null
        $env:BUNTING_WANTS = $null
        $global:LASTEXITCODE = $exitCode
        [Console]::OutputEncoding = $encoding
    }

    $begun = $false
    $prefix = ''
    $offers = @()
    $anyCase = [System.StringComparison]::OrdinalIgnoreCase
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
        $isOther = $kind -ceq 'other-word' -or $kind -ceq 'other-part'
        $isAlike = $isOther -and ($prefix + $fields[1]).StartsWith($partial, $anyCase)
        if ($kind -ceq 'word' -or $kind -ceq 'part' -or $isAlike) {
            # With no description the last field is the value, which suits a tooltip: that may not be empty.
            $offers += @{ Value = $fields[1]; Label = $fields[1]; Type = 'ParameterValue'; Tip = $fields[-1] }
        }
        if ($kind -ceq 'files' -or $kind -ceq 'folders') {
            $extensions = @($fields | Select-Object -Skip 1)
            # PowerShell's own path completion reads and writes wildcard patterns, which a program takes literally.
            $path = $partial.Substring($prefix.Length)
            if ($path -match '^~[/\\\\]') { $path = $HOME + $path.Substring(1) }
            $folder = $path -replace '[^/\\\\]*$', ''
            $leaf = $path.Substring($folder.Length)
            $place = '.'
            if ($folder) { $place = $folder }
            foreach ($item in @(Get-ChildItem -LiteralPath $place -Force -ErrorAction Ignore)) {
                $label = $item.Name
                if (-not $label.StartsWith($leaf, $anyCase)) { continue }
                if (-not $leaf -and ($item.Attributes -band [System.IO.FileAttributes]::Hidden)) { continue }
                $matching = @($extensions | Where-Object { $label -like "*.$_" })
                $isWanted = $kind -ceq 'files' -and ($extensions.Count -eq 0 -or $matching.Count -gt 0)
                if (-not $isWanted -and -not $item.PSIsContainer) { continue }
                $type = 'ProviderItem'
                if ($item.PSIsContainer) { $type = 'ProviderContainer' }
                $value = $folder + $label
                if (-not $prefix -and $value.StartsWith('-')) { $value = './' + $value }
                $offers += @{ Value = $value; Label = $label; Type = $type; Tip = $item.FullName }
            }
        }
    }

    # With no output PowerShell would offer file names, and it throws on an empty text. So the word stays as it is.
    if ($offers.Count -eq 0) {
        if (-not $typed) { $typed = ' ' }
        return [System.Management.Automation.CompletionResult]::new($typed)
    }

    # A script, such as npm's shim, hands a bare a,b on as "a b", so the whole list needs quotes. Only the line editor
    # can reach its start. The word keeps its length, so that PowerShell still replaces the right part of it.
    $isOpened = $false
    $editor = 'Microsoft.PowerShell.PSConsoleReadLine' -as [type]
    if ($editor -and $list -and $list.EndOffset -eq $cursorPosition -and $partial -match '^[\\w./\\\\:=+,-]+$') {
        $buffer = ''
        $cursor = 0
        $editor::GetBufferState([ref]$buffer, [ref]$cursor)
        $isEdited = $cursor -eq $cursorPosition -and $buffer.Substring(0, $cursor).EndsWith($partial)
        $found = @(Get-Command -Name $program -ErrorAction Ignore)
        if ($isEdited -and $found.Count -gt 0 -and $found[0].CommandType -ne 'Application') {
            $editor::Replace($list.StartOffset, $partial.Length, "'" + $partial.Substring(0, $partial.Length - 1))
            $isOpened = $true
        }
    }

    foreach ($offer in $offers) {
        $text = $prefix + $offer.Value
        if ($text.Length -le $kept) { continue }
        if (-not $isOpened) { $text = $text.Substring($kept) }
        # PowerShell would split a bare -a.b or -a:b in two, read 1kb or 0x10 as a number, and keep -- from a script.
        if ($isOpened -or $text -match '[^\\w./\\\\:=+~-]|^-[^-].*[.:]|^\\d.*[a-z]|^--$') {
            $text = "'" + [System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
        }
        if ($isOpened) { $text = $text.Substring($kept) }
        [System.Management.Automation.CompletionResult]::new($text, $offer.Label, $offer.Type, $offer.Tip)
    }
}
`;
}
