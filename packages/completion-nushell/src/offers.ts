/** The commands that turn an answer into what Nushell lists. They use those of `wordCommands`. */
export const offerCommands = (name: string): string => String.raw`
# Nushell does not sift what an external completer returns, so this follows the user's settings for it.
def ${name}_pattern [typed: string] {
    let settings = $env.config.completions
    let letters = $typed | split chars | str replace --regex '[\\.+*?()|\[\]{}^$]' '\$0'
    let pattern = match $settings.algorithm {
        'fuzzy' => ($letters | str join '.*')
        'substring' => ($letters | str join)
        _ => ('^' + ($letters | str join))
    }
    if $settings.case_sensitive { $pattern } else { '(?i)' + $pattern }
}

# Nushell's own paths know no prefix and no extensions. The % passes over an alias of ls.
def ${name}_paths [typed: string, record: list<string>] {
    let leaf = $typed | str replace --regex (if $nu.os-info.name == 'windows' { '(?s)^.*[/\\]' } else { '(?s)^.*/' }) ''
    let folder = $typed | str substring 0..<(($typed | str length) - ($leaf | str length))
    let place = if $folder == '' { '.' } else { $folder } | path expand
    let pattern = ${name}_pattern $leaf
    let extensions = $record | skip 1
    try { %ls --all --short-names $place } catch { [] }
    | where {|entry| $entry.name =~ $pattern and ($leaf starts-with '.' or $entry.name not-starts-with '.') }
    # ls gives a name with control characters in escapes, which name no file.
    | where {|entry| $entry.name !~ '\\u\{' or ($place | path join $entry.name | path exists) }
    | each {|entry|
        let kind = if $entry.type == 'symlink' { $place | path join $entry.name | path expand | path type } else { $entry.type }
        if $kind == 'dir' {
            {text: $"($folder)($entry.name)/", is_whole: false}
        } else if $record.0 == 'files' and ($extensions == [] or ($extensions | any {|each| $entry.name ends-with $".($each)" })) {
            {text: $"($folder)($entry.name)", is_whole: true}
        }
    }
}

# Nushell paints over what a completer prints, so these go in the list, as rows that leave the word as it is.
def ${name}_notes [span: string, notes: list<string>] {
    let lines = $notes | ansi strip | str replace --all --regex '[\p{Cc}\p{Cf}]' ' ' | where {|line| $line =~ '\S' }
    if $lines == [] { return [] }
    $lines | prepend 'BUNTING_DEBUG:' | each {|line| {value: $span, description: $line} }
}

def ${name}_offers [partial: string, records: list] {
    let prefix = $records | where {|record| $record.0 == 'prefix' } | get 0?.1? | default ''
    let typed = $partial | str substring ($prefix | str length)..
    let pattern = ${name}_pattern $typed
    let words = $records
    | where {|record| $record.0 in [word part other-word other-part] and $record.1? != null and $record.1 =~ $pattern }
    | each {|record|
        {value: (${name}_quote $record.1), description: $record.2?, is_whole: ($record.0 ends-with 'word')}
    }
    let paths = $records
    | where {|record| $record.0 in [files folders] }
    | each {|record| ${name}_paths $typed $record }
    | flatten
    | each {|path|
        # A bare ~ leads home. Where the rest needs quotes, the program finds the way.
        let rest = $path.text | str replace --regex '^~/' ''
        let value = if (${name}_quote $rest) == $rest { $path.text } else { ${name}_quote $path.text }
        {value: $value, is_whole: $path.is_whole}
    }
    let is_bare = (${name}_quote $prefix) == $prefix
    $words | append $paths | each {|offer|
        let value = if $is_bare {
            $prefix + $offer.value
        } else {
            ${name}_quote ($prefix + (${name}_unquote $offer.value))
        }
        # Nushell does not honour append_whitespace from an external completer.
        {value: (if $offer.is_whole { $value + ' ' } else { $value }), description: $offer.description?}
    }
}
`;
