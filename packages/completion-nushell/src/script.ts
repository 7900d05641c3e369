import type { CompletionTarget } from "@bunting/completion";
import { offerCommands } from "./offers.js";
import { wordCommands } from "./words.js";

const escaped = (sign: string) => (/["\\]/.test(sign) ? `\\${sign}` : `\\u{${sign.codePointAt(0)?.toString(16)}}`);
const quote = (word: string) => `"${word.replace(/["\\\p{Cc}\p{Cf}]/gu, escaped)}"`;
const list = (words: readonly string[]) => `[${words.map(quote).join(" ")}]`;

export function script({ program, names, id, request }: CompletionTarget): string {
  const name = `__bunting_${id}`;
  // The scripts of all programs and releases share `$env.__bunting`, so its shape must stay.
  return String.raw`# Tab completion for ${program} in Nushell.
${wordCommands(name)}${offerCommands(name)}
# The records of the program's answer, and what else it printed. It runs as a job, which can be killed after five seconds.
def ${name}_ask [program: string, words: list<string>] {
    let lines = $words | each {|word| ':' + ($word | str replace --all '%' '%25' | str replace --all "\n" '%0A') }
    let variables = {BUNTING_WORDS: ($lines | str join "\n"), BUNTING_WANTS: 'others sorted'}
    let asker = job id
    let tag = random int 1..
    let job = job spawn {
        try {
            with-env $variables { '' | run-external $program ...${list(request)} | complete }
        } catch {|error| {stdout: '', stderr: $error.msg} }
        | job send $asker --tag $tag
    }
    let output = try { job recv --tag $tag --timeout 5sec } catch {
        # The job still reports its end, which must not stay in the user's mailbox.
        try { job kill $job; job recv --tag $tag --timeout 500ms }
        {stdout: '', stderr: ''}
    }
    let printed = $output.stdout | into binary | decode utf-8 | lines
    let answer = $printed | skip until {|line| $line =~ '^bunting-completion\t1(\t|$)' }
    let records = $answer | skip 1 | each {|line| $line | split row "\t" }
    let is_finished = $records | any {|record| $record.0 == 'end' }
    let notes = $printed | drop ($answer | length) | append ($output.stderr | into binary | decode utf-8 | lines)
    if $is_finished {
        {records: ($records | take until {|record| $record.0 == 'end' }), notes: $notes}
    } else {
        {records: [], notes: ($notes | append ${quote(`completion: ${program} did not finish its answer`)})}
    }
}

def ${name}_is_named [typed: string] {
    let file = ${name}_unquote $typed | path basename
    let stem = if $nu.os-info.name == 'windows' { $file | str replace --regex '(?i)\.(exe|cmd|bat)$' '' } else { $file }
    [$file $stem] | any {|each| $each in ${list(names)} }
}

# Completes a line of ${program}. A command that wraps the program can name this in its @complete.
def ${name} [spans: list<string>] {
    let program = if (${name}_is_named $spans.0) { ${name}_unquote $spans.0 } else { ${quote(program)} }
    let program = if $program starts-with '~' { $program | path expand --no-symlink } else { $program }
    let typed = ${name}_join ($spans | skip 1)
    # An offer would replace the whole of an expression.
    if $typed == [] or ($typed | last) != ($spans | last) { return [] }
    let words = $typed | each {|word| ${name}_unquote $word }
    let answer = ${name}_ask $program $words
    let is_debugging = ($env.BUNTING_DEBUG? | default '' | into string) not-in ['' '0' 'false']
    ${name}_offers ($words | last) $answer.records
    | append (if $is_debugging { ${name}_notes ($spans | last) $answer.notes } else { [] })
}

# Nushell has one external completer. Ours goes in front of it at the prompt, when the start-up files have set theirs,
# and again if it is replaced. $env.__bunting says which programs the present one serves.
def --env ${name}_register [] {
    let other = $env.config.completions.external.completer
    let served = if $other != null and $env.__bunting?.completer? == $other { $env.__bunting.programs } else { [] }
    if ${quote(program)} in $served { return }
    let completer = {|spans|
        if (${name}_is_named $spans.0) { ${name} $spans } else if $other != null { do $other $spans }
    }
    $env.config.completions.external.completer = $completer
    $env.__bunting = {completer: $completer, programs: ($served | append ${quote(program)})}
}

$env.config.hooks.pre_prompt = $env.config.hooks.pre_prompt | append {|| ${name}_register }
`;
}
