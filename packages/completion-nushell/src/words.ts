/** The commands that turn Nushell's source text into words and back. Each one's name starts with `name`. */
export const wordCommands = (name: string): string => String.raw`
# Nushell hands over an expression in pieces, without the spaces. This makes one word of it again.
def ${name}_join [spans: list<string>] {
    mut words = []
    mut depth = 0
    mut is_interpolating = false
    mut previous = ''
    for span in $spans {
        let continues = (
            $depth > 0 or $is_interpolating or $previous in ['$env' '$nu']
            or ($previous == '...' and $span =~ '^[$(\[]')
            or ($previous ends-with ')' and $span starts-with '/')
            or ($previous =~ '[=/]$' and $span starts-with '(')
        )
        $words = if $continues { $words | drop | append $"($words | last)($span)" } else { $words | append $span }
        if $depth == 0 and $span in ['$"' "$'"] {
            $is_interpolating = true
        } else if $depth == 0 and $is_interpolating {
            if $span == '(' or $span =~ '^\(\s' { $depth = 1 } else if $span in ['"' "'"] { $is_interpolating = false }
        } else if $span !~ "[\"'\u{60}]" {
            let opened = $span | str replace --all --regex '[^(\[{]' '' | str length
            let closed = $span | str replace --all --regex '[^)\]}]' '' | str length
            $depth = [0 ($depth + $opened - $closed)] | math max
        }
        $previous = $span
    }
    $words
}

# The text of a word, whose last quote may be open. Nothing in it is evaluated.
def ${name}_unquote [word: string] {
    if $word =~ "^r#+'" { return ($word | str replace --regex "(?s)^r(#+)'(.*?)(?:'\\1)?$" '$2') }
    $word
    | parse --regex r#'(?s)"(?<escaped>(?:\\.|[^"\\])*)\\?"?|'(?<single>[^']*)'?|\x60(?<ticked>[^\x60]*)\x60?|(?<bare>[^"'\x60]+)'#
    | each {|part|
        let escaped = $part.escaped | default ''
        [(try { $'"($escaped)"' | from nuon } catch { $escaped }) $part.single $part.ticked $part.bare] | compact | str join
    }
    | str join
}

# The code point of a character, in hexadecimal.
def ${name}_code [] {
    let bytes = $in | encode utf-8 | chunks 1 | each { into int }
    let lead = $bytes.0 mod ([128 32 16 8] | get (($bytes | length) - 1))
    $bytes | skip 1 | reduce --fold $lead {|byte, code| $code * 64 + $byte mod 64 } | format number --no-prefix | get lowerhex
}

# Source text that a program receives as this text. Bare, three dots would become ../.. and a lone = would assign.
def ${name}_quote [text: string] {
    if $text =~ '^[\w@%+=:,./-]*$' and $text !~ '\.\.\.|^[+/-]*=$' { return $text }
    if $text !~ "['\\p{Cc}\\p{Cf}]" { return $"'($text)'" }
    let escaped = $text | split chars | each {|character|
        if $character in ['"' '\'] {
            '\' + $character
        } else if $character =~ '[\p{Cc}\p{Cf}]' {
            let code = $character | ${name}_code
            '\u{' + $code + '}'
        } else {
            $character
        }
    }
    $'"($escaped | str join)"'
}
`;
