#compdef app
# Tab completion for app in zsh.

# Sets answer to what the program prints. A program that takes five seconds is killed.
_bunting_app_ask() {
  local program=${(Q)words[1]} partial=${(Q)PREFIX} each chunk pid
  local -a request
  local -i deadline=$(( SECONDS + 5 ))
  zmodload zsh/system || return
  [[ $program == '~/'* ]] && program=$HOME${program#?}
  (( $+functions[$program] )) || whence -p -- $program >/dev/null || program='app'
  case $compstate[quote] in
    \') partial=$PREFIX ;;
    \") partial=${(Q):-\"$PREFIX\"} ;;
  esac
  for each in "${(@Q)words[2,CURRENT-1]}" "$partial"; do
    request+=(":${${each//\%/%25}//$'\n'/%0A}")
  done
  {
    read -r pid
    while (( SECONDS < deadline )) && sysread -t 5 chunk; do
      answer+=$chunk
      [[ $answer == *$'\nbunting-completion\t1\n'(|*$'\n')$'end\n'* ]] && return
    done
    (( SECONDS < deadline )) || kill -9 $pid
    print -ru2 -- $'\n'"completion: $program did not finish its answer"
  } < <(
    print $sysparams[pid]
    export BUNTING_WORDS=${(F)request}
    if (( $+functions[$program] )); then
      $program 'completion' '__complete' '--exchange=1' </dev/null
    else
      exec $program 'completion' '__complete' '--exchange=1' </dev/null
    fi
  )
}

_bunting_app() {
  local answer line begun ret=1
  local -a fields whole parts paths expl
  if [[ $BUNTING_DEBUG == 1 ]]; then _bunting_app_ask; else _bunting_app_ask 2>/dev/null; fi
  for line in ${(f)answer}; do
    fields=("${(@ps:\t:)line}")
    case $begun$fields[1] in
      bunting-completion) [[ $fields[2] == 1 ]] && begun=+ ;;
      +prefix) compset -P 1 "${(b)fields[2]}" || compset -P 1 "${(b)${(q)fields[2]}}" || return 1 ;;
      +word | +part)
        # _describe splits at the first bare colon, and takes one level of backslashes from both sides.
        line=${${fields[2]//\\/\\\\}//:/\\:}${fields[3]:+:${fields[3]//\\/\\\\}}
        if [[ $fields[1] == word ]]; then whole+=($line); else parts+=($line); fi ;;
      +folders) paths=(-/) ;;
      +files) if (( $#fields > 1 )); then paths=(-/ -g "*.(${(j:|:)fields[2,-1]})(-.)"); else paths=(-f); fi ;;
      +end) break ;;
      *) [[ -z $begun && $BUNTING_DEBUG == 1 ]] && print -ru2 -- $'\n'$line ;;
    esac
  done
  (( $#whole )) && _describe -t values value whole && ret=0
  (( $#parts )) && _describe -t values value parts -S '' && ret=0
  # Zsh's file completion would run a command substitution to find the folder.
  [[ $PREFIX$SUFFIX == *('$('|'`')* ]] && return ret
  # _files would fall back to every file where none matches.
  if [[ $paths[1] == -f ]]; then
    _files && ret=0
  elif (( $#paths )); then
    _wanted files expl file _path_files $paths && ret=0
  fi
  return ret
}

# From a folder in fpath this file is run by the first Tab, which must be answered too.
if (( $+compstate )); then
  _bunting_app "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
  compdef _bunting_app 'app'
fi
