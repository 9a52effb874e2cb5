# Completion of netaug-tui's command line for bash.

_netaug_tui() {
    local word=$2 before=$3
    COMPREPLY=()
    if [[ $before == -c ]]; then
        compopt +o default 2>/dev/null
        mapfile -t COMPREPLY < <(compgen -W "$("$1" -c help | sed -n 's/^  \([a-z]\+\).*/\1/p')" -- "$word")
    elif [[ $word == -* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "-c -f --plain --json --ascii --help --version" -- "$word")
    fi
}

complete -o default -F _netaug_tui netaug-tui
