# Bash completion for Lightwork's @TOOL@, made from its option table.

_@TOOL@() {
  # The word is cut from the line, because bash splits COMP_WORDS at each "=".
  local line=${COMP_LINE:0:COMP_POINT}
  local word=${line##*[[:space:]]}
  local before=${line%"$word"}
  before=${before%"${before##*[![:space:]]}"}
  local option=${before##*[[:space:]]} value=$word kept=

  case $word in
    --*=*)
      option=${word%%=*}=
      value=${word#*=}
      [[ $COMP_WORDBREAKS == *=* ]] || kept=$option
      ;;
    -[!-]*)
      option=${word:0:2}
      value=${word:2}
      kept=$option
      ;;
    -*) option=- ;;
  esac

  # Where nothing is offered here, bash offers file names.
  local -a offer
  case $option in
@CASES@
    *) return 0 ;;
  esac

  COMPREPLY=()
  local reply
  while IFS= read -r reply; do
    COMPREPLY+=("$kept$reply")
  done < <(compgen "${offer[@]}" -- "$value")
  if [[ ${offer[0]} != -W ]]; then
    compopt -o filenames 2>/dev/null
  elif [[ ${COMPREPLY[0]-} == *= ]]; then
    compopt -o nospace 2>/dev/null
  fi
  return 0
}

complete -o default -F _@TOOL@ @TOOL@
