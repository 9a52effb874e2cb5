#compdef netaug-tui

local -a known
known=(${(f)"$(_call_program commands $words[1] -c help | sed -n 's/^  \([a-z]\+\).*/\1/p')"})

_arguments \
    "*-c[run the commands and exit]:command:($known)" \
    '*-f[run the commands in a file and exit]:script:_files' \
    '--plain[a line-by-line prompt in place of the explorer]' \
    '--json[print one JSON object for each command]' \
    '--ascii[draw without braille or box characters]' \
    '(- *)--help[show the usage]' \
    '(- *)--version[show the version]' \
    '*:network:_files'
