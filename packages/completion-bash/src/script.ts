import type { CompletionTarget } from "@bunting/completion";

const quote = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;

export function script({ program, names, id, request }: CompletionTarget): string {
  const name = `_bunting_${id}`;
  const call = request.map(quote).join(" ");
  const registration = `-F ${name} ${names.map(quote).join(" ")}`;
  return `# Tab completion for ${program} in bash 3.2 and later.

# Splits the line at the cursor without evaluating it. COMP_WORDS is of no use: it is also split at : and =.
# Sets words and word, unquoted; quote, if one is open; typed, the text that readline will replace; redirected.
${name}_split() {
  # Before 4.3, COMP_POINT counts bytes.
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)); then local LC_ALL=C; fi
  local line=\${COMP_LINE:0:COMP_POINT} char at from=0 opened=0 depth=0 started=
  [[ -n \${COMP_LINE:COMP_POINT} ]] || space=' '
  for ((at = 0; at < \${#line}; at++)); do
    char=\${line:at:1}
    if [[ $char == \\\\ && $quote != \\' ]]; then
      if ((at + 1 == \${#line})); then line=\${line:0:at}; break; fi
      at=$((at + 1))
      char=\${line:at:1}
      [[ -z $quote || $char == "$quote" || $char == [\\\\\\$\\\`] ]] || word+=\\\\
      [[ $char == $'\\n' ]] || { word+=$char; started=1; }
    elif [[ -n $quote ]]; then
      if [[ $char == "$quote" ]]; then quote=; else word+=$char; fi
    elif [[ $char == [\\"\\'\\\`] ]]; then
      quote=$char opened=$((at + 1)) started=1
    elif [[ $char == \\( ]] || ((depth > 0)); then
      [[ $char != \\( ]] || depth=$((depth + 1))
      [[ $char != \\) ]] || depth=$((depth - 1))
      word+=$char started=1
    elif [[ $char == [$' \\t\\n'] || ($char == [\\<\\>] && \${line:at+1:1} != \\() ]]; then
      # A redirection, with the number ahead of it and the file after it, is no word of the program's.
      [[ $char == [\\<\\>] && $word == [0-9\\&] ]] && started=
      if [[ -n $started ]]; then
        [[ -n $redirected ]] || words+=("$word")
        redirected=
      fi
      [[ $char != [\\<\\>] ]] || redirected=1
      word='' started='' from=$((at + 1))
    else
      word+=$char started=1
      if [[ \${COMP_WORDBREAKS-} == *"$char"* ]]; then
        if [[ $char == [@\\$] ]]; then from=$at; else from=$((at + 1)); fi
      fi
    fi
  done
  [[ -z $quote ]] || from=$opened
  typed=\${line:from}
}

# Whether $1 starts with the word, in any case.
${name}_alike() {
  local was=-u status=0
  ! shopt -q nocasematch || was=-s
  shopt -s nocasematch
  [[ $1 == "$word"* ]] || status=1
  shopt "$was" nocasematch
  return "$status"
}

# Offers a candidate that starts with the word. What was typed stays as it is, and the rest is quoted to match.
${name}_offer() {
  local rest=\${1:\${#word}} start=$typed text='' char at=0
  if [ "\${1:0:\${#word}}" != "$word" ]; then
    [[ -n $blind ]] && ${name}_alike "$1" || return 0
    # From the first letter in another case, the candidate replaces what was typed.
    while [ "\${1:at:1}" = "\${word:at:1}" ]; do at=$((at + 1)); done
    [[ $typed == *"\${word:at}" ]] || return 0
    rest=\${1:at} start=\${typed%"\${word:at}"}
  fi
  [[ $rest == *[^[:alnum:]_./=:,+-]* ]] || text=$rest rest=
  for ((at = 0; at < \${#rest}; at++)); do
    char=\${rest:at:1}
    case $quote$char in
      \\'\\') text+="'\\\\''" ;;
      \\"!) text+='"\\!"' ;;
      \\"[\\"\\\\\\$\\\`]) text+=\\\\$char ;;
      [\\'\\"]? | [[:alnum:]_./=:,+-]) text+=$char ;;
      *) if [[ $char == [[:ascii:]] ]]; then text+=\\\\$char; else text+=$char; fi ;;
    esac
  done
  # Readline closes an open quote, unless the text seems to have done so.
  [[ -z $quote || $text != *"$quote" ]] || text+=$quote
  COMPREPLY+=("$start$text")
  ending=$2
}

# Offers folders and, unless $1 is "folders", files. $2 holds the extensions to keep, between tabs.
${name}_paths() {
  local path=\${word:\${#prefix}} found leaf whole variable='^[$]([A-Za-z_][A-Za-z0-9_]*)/'
  if [[ $path == \\~/* ]]; then
    path=$HOME\${path:1}
  elif [[ $path =~ $variable ]]; then
    variable=\${BASH_REMATCH[1]}
    path=\${!variable-}/\${path#*/}
  fi
  leaf=\${path##*/}
  while IFS= read -r -d '' found; do
    whole=\${word%"$leaf"}\${found##*/}
    if [[ $found == *[[:cntrl:]]* ]]; then
      continue
    elif [[ -d $found ]]; then
      ${name}_offer "$whole/" ''
    elif [[ $1 != folders && -e $found ]] && ${name}_keeps "$found" "$2"; then
      ${name}_offer "$whole" "$space"
    fi
  done < <(set +f; shopt -u failglob nocaseglob; [[ -z $blind ]] || shopt -s nocaseglob; printf '%s\\0' "$path"*)
}

${name}_keeps() {
  local file=\${1##*/}
  [[ -n $2 ]] || return 0
  while [[ $file == *.* ]]; do
    file=\${file#*.}
    [[ $'\\t'$2$'\\t' != *$'\\t'"$file"$'\\t'* ]] || return 0
  done
  return 1
}

# Asks the program, and offers what it answers. A program that takes five seconds is killed.
${name}_ask() {
  local program=\${words[0]} request='' each line kind fields begun='' pid deadline=$((SECONDS + 5))
  [[ $program != \\~/* ]] || program=$HOME\${program:1}
  case $(type -t -- "$program") in file | function) ;; *) program=${quote(program)} ;; esac
  for each in "\${words[@]:1}" "$word"; do
    each=\${each//\\%/%25}
    request+=$'\\n':\${each//$'\\n'/%0A}
  done
  {
    pid=$!
    while ((SECONDS < deadline)) && IFS= read -r -t 5 line; do
      kind=\${line%%$'\\t'*}
      fields=\${line:\${#kind}+1}
      case $begun$kind in
        bunting-completion) [[ $fields != 1 ]] || begun=+ ;;
        +prefix) prefix=$fields ;;
        +word | +other-word) ${name}_offer "$prefix\${fields%%$'\\t'*}" "$space" ;;
        +part | +other-part) ${name}_offer "$prefix\${fields%%$'\\t'*}" '' ;;
        +files | +folders) ${name}_paths "$kind" "$fields" ;;
        +end) return ;;
        *) [[ -n $begun || -z $line ]] || printf '\\n%s\\n' "$line" >&2 ;;
      esac
    done
    ((SECONDS < deadline)) || kill -9 "$pid"
    printf '\\ncompletion: %s did not finish its answer\\n' "$program" >&2
  } < <(
    export BUNTING_WORDS=\${request:1} BUNTING_WANTS="sorted\${blind:+ others}"
    if declare -F -- "$program" >/dev/null; then
      "$program" ${call} </dev/null
    else
      exec "$program" ${call} </dev/null
    fi
  )
}

${name}() {
  local words=() word='' quote='' typed='' redirected='' prefix='' space='' ending='' blind=''
  COMPREPLY=()
  [[ $(bind -v 2>/dev/null) != *'completion-ignore-case on'* ]] || blind=1
  ${name}_split
  if [[ -n $redirected ]]; then
    ${name}_paths files ''
  elif ((\${#words[@]} == 0)); then
    return 0
  else
    case \${BUNTING_DEBUG-} in
      '' | 0 | false) ${name}_ask 2>/dev/null ;;
      *) ${name}_ask ;;
    esac
  fi
  # Bash 3.2 cannot turn the space off for one candidate, so it is off for all and added here.
  if ((\${#COMPREPLY[@]} == 1)) && [[ -z $quote ]]; then COMPREPLY[0]+=$ending; fi
  return 0
}

# Before 4.4, bash always sorts.
complete -o nospace -o nosort ${registration} 2>/dev/null ||
  complete -o nospace ${registration}
`;
}
