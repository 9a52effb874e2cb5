# Makes lowdown's man page fit 80 columns and safe to copy from.
#
# lowdown gives a table's columns equal widths, and lets groff hyphenate names and bend the quotes of
# examples. Here each column gets the width it needs, and two columns that do not fit become a list.

BEGIN { ROOM = 70; GAP = 2 }

function plain(text) {
    gsub(/\\f[A-Z]|\\f\([A-Z][A-Z]|\\&/, "", text)
    gsub(/\\\(..|\\\[[^]]*\]|\\./, "x", text)
    gsub(/[\200-\277]/, "", text) # a character of UTF-8 counts once
    return text
}

function longest_word(text,    words, i, most) {
    for (i = split(text, words, " "); i > 0; i--)
        if (length(words[i]) > most)
            most = length(words[i])
    return most
}

# Narrows the widest column that can still wrap until the table fits. Returns whether any wraps.
function choose_widths(    r, c, least, excess, widest, wraps) {
    excess = GAP * (columns - 1) - ROOM
    for (c = 0; c < columns; c++) {
        width[c] = least[c] = 1
        for (r = 0; r < rows; r++) {
            if (length(plain(cell[r, c])) > width[c])
                width[c] = length(plain(cell[r, c]))
            if (longest_word(plain(cell[r, c])) > least[c])
                least[c] = longest_word(plain(cell[r, c]))
        }
        excess += natural[c] = width[c]
    }
    for (wraps = excess > 0; excess > 0; excess--) {
        widest = -1
        for (c = 0; c < columns; c++)
            if (width[c] > least[c] && (widest < 0 || width[c] > width[widest]))
                widest = c
        width[widest]--
    }
    return wraps
}

function print_list(    r) {
    for (r = 1; r < rows; r++)
        print ".TP\n\\&" cell[r, 0] "\n\\&" cell[r, 1]
}

function print_format(font, end,    c, line) {
    for (c = 0; c < columns; c++)
        line = line (c ? " " : "") alignment[c + 1] font "w(" width[c] "n)" (c < columns - 1 ? GAP : "")
    print line end
}

function print_row(r,    c, text, line) {
    for (c = 0; c < columns; c++) {
        text = "\\&" cell[r, c]
        if (length(plain(text)) > width[c])
            text = "T{\n" text "\nT}"
        line = line (c ? "\t" : "") text
    }
    print line
}

# Rows that wrap are set apart by blank lines.
function print_table(    r, wraps) {
    wraps = choose_widths()
    if (wraps && columns == 2 && alignment[2] == "l" && natural[0] <= ROOM)
        return print_list()
    print ".LP\n.TS\nnokeep;"
    print_format("b", "")
    print_format("", ".")
    for (r = 0; r < rows; r++) {
        if (r == 1 || (r > 1 && wraps))
            print r == 1 ? "_" : ".sp"
        print_row(r)
    }
    print ".TE\n.sp"
}

function read_table(    count) {
    getline # the options
    getline # the header's format
    getline
    sub(/\.$/, "")
    columns = split($0, alignment, " ")
    split("", cell)
    for (count = 0; (getline) > 0 && $0 != ".TE";) {
        if ($0 ~ /^T}/)
            count++
        else if ($0 != "T{")
            cell[int(count / columns), count % columns] = literal($0)
    }
    rows = count / columns
}

# Code is bold, since a terminal has no other typewriter face.
function literal(text) {
    gsub(/\\fC/, "\\fB", text)
    gsub(/-/, "\\-", text)
    gsub(/'/, "\\(aq", text)
    gsub(/`/, "\\(ga", text)
    gsub(/~/, "\\(ti", text)
    gsub(/\^/, "\\(ha", text)
    return text
}

NR == 1 { print "'\\\" t" }
/^\.TH / { print; print ".nr HY 0\n.nh\n.ds AD l\n.ad l"; next }
/^\.TS$/ { read_table(); print_table(); next }
/^\./ { print; next }
{ print literal($0) }
