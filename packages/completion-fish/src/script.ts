import type { CompletionTarget } from "@bunting/completion";

const quote = (word: string) => `'${word.replace(/['\\]/g, "\\$&")}'`;

export function script({ program, names, id, request }: CompletionTarget): string {
  const name = `__bunting_${id}`;
  const call = request.map(quote).join(" ");
  const register = (each: string) =>
    `complete --command ${quote(each)} --erase\ncomplete --command ${quote(each)} --no-files --keep-order --arguments '(${name})'`;
  return `# Tab completion for ${program} in fish.

# Prints the program's answer. Fish has no time limit of its own, so sh kills a program that takes five seconds.
function ${name}_ask --argument-names typed partial
    # Only read shows the redirections, and only commandline tells them from a quoted word.
    set -l strings (commandline --current-process --cut-at-cursor --tokenize)
    commandline --current-process --cut-at-cursor | string collect | string join0 | read -lz --tokenize --list tokens
    test -n "$typed"; and set -e tokens[-1]
    set -l words
    while set -q tokens[1]
        if string match -qr -- '^(\\d*|&)(>>?|<)[&?]?$' $tokens[1]; and not contains -- $tokens[1] $strings
            set -e tokens[1]
        else
            set -a words $tokens[1]
        end
        set -e tokens[1]
    end
    set -l program $words[1]
    string match -q -- '~/*' $program; and set program $HOME(string sub -s 2 -- $program)
    set -e words[1]
    set -l lines
    for word in $words $partial
        set -a lines (string replace -a -- % %25 ":$word" | string join %0A)
    end
    set -lx BUNTING_WORDS (string join \\n -- $lines | string collect)
    set -lx BUNTING_WANTS 'others sorted'
    if functions -q -- $program
        $program ${call} </dev/null
    else
        command -q -- $program; or set program ${quote(program)}
        command sh -c '"$@" & p=$!; { sleep 5 && kill -9 $p; } >/dev/null 2>&1 & w=$!; wait $p; kill $w' \\
            sh $program ${call} </dev/null
    end
end

# Prints what fish offers as a path, which is what it offers to a command that it knows nothing of.
function ${name}_paths --argument-names prefix partial pattern
    set -l typed (commandline --current-token --cut-at-cursor)
    set -l length (string length -- "$prefix")
    if test (string sub -l $length -- "$typed") != "$prefix"
        set typed (string escape --no-quoted -- "$partial")
        set length (string length -- (string escape --no-quoted -- "$prefix"))
    end
    set typed (string sub -s (math $length + 1) -- "$typed")
    for path in (complete --do-complete "${name}_any_file $typed" | string replace -r '\\t.*' '')
        string match -qr -- $pattern $path; and printf '%s\\n' "$prefix$path"
    end
end

function ${name}
    set -l typed (commandline --current-token --cut-at-cursor)
    set -l partial
    for closing in '' \\" \\'
        set partial (string unescape -- "$typed$closing"); and break
    end
    set -l answer
    set -l debugging
    contains -- "$BUNTING_DEBUG" '' 0 false; or set debugging 1
    if test -n "$debugging"
        set answer (${name}_ask "$typed" "$partial")
    else
        set answer (${name}_ask "$typed" "$partial" 2>/dev/null)
    end
    set -l begun ''
    set -l prefix ''
    for line in $answer
        set -l fields (string split -- \\t $line)
        switch "$begun$fields[1]"
            case bunting-completion
                test "$fields[2]" = 1; and set begun +
            case +prefix
                set prefix $fields[2]
            case +word +part +other-word +other-part
                printf '%s\\t%s\\n' "$prefix$fields[2]" "$fields[3]"
            case +folders
                ${name}_paths "$prefix" "$partial" '/$'
            case +files
                set -l pattern .
                set -q fields[2]; and set pattern '(/|\\.('(string escape --style=regex -- $fields[2..-1] | string join '|')'))$'
                ${name}_paths "$prefix" "$partial" $pattern
            case +end
                return
            case '*'
                test -n "$debugging" -a -z "$begun"; and test -n "$line"; and printf '\\n%s\\n' $line >&2
        end
    end
    test -n "$debugging"; and printf '\\ncompletion: %s did not finish its answer\\n' ${quote(program)} >&2
end

${names.map(register).join("\n")}
`;
}
