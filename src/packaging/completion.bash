# Bash completion for amplgen. It reads the commands and their options from the executable's help.
# shellcheck shell=bash

_amplgen() {
  local program=${1/#\~\//$HOME/} word=$2 previous=$3 command=./CARD commands choices=
  commands=$("$program" --help 2>/dev/null | sed -n 's/^  amplgen \([a-z][a-z-]*\) .*/\1/p')
  if ((COMP_CWORD > 1)) && grep -qxF -- "${COMP_WORDS[1]}" <<<"$commands"; then command=${COMP_WORDS[1]}; fi

  if [[ $previous == --precision ]]; then
    choices='auto double high'
  elif [[ $previous == --reduction ]]; then
    choices='numerator form-factors'
  elif [[ $previous == --client ]]; then
    choices='standard herwig njet openloops powheg sherpa whizard'
  elif [[ $word == -* ]]; then
    choices=$("$program" "$command" --help 2>/dev/null | sed -nE 's/^  (-. \[ )?(--[a-z-]+).*/\2/p')
    ((COMP_CWORD > 1)) || choices+=' --version'
  elif ((COMP_CWORD == 1)); then
    choices=$commands
  elif [[ $previous == model ]]; then
    choices='sm massless-qcd'
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")

  # A card may stand where a command does. Elsewhere, bash offers files if nothing above matches.
  if ((COMP_CWORD == 1 && ${#COMPREPLY[@]} > 0)); then
    compopt -o filenames 2>/dev/null
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$word")
  fi
}

complete -o default -F _amplgen amplgen
