"""Turns `tmux capture-pane -p -e` on standard input into the PNG file that is named."""
import re
import sys
import unicodedata

from PIL import Image, ImageDraw, ImageFont

WIDTH, HEIGHT, MARGIN = 9, 18, 8
PAPER, PLAIN = (24, 26, 32), (215, 218, 224)
INKS = {31: (240, 105, 105), 32: (125, 210, 120), 34: (105, 160, 245), 35: (215, 130, 230), 36: (90, 200, 210)}
BRAILLE_DOTS = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)]
FONTS = [ImageFont.truetype(name, 15) for name in ("DejaVuSansMono.ttf", "DejaVuSansMono-Bold.ttf")]


def restyle(style, codes):
    for code in map(int, (codes or "0").replace("38;5;33", "34").split(";")):
        ended = {0: style, 22: {1, 2}, 27: {7}}.get(code, set(INKS) if code in (39, *INKS) else set())
        style = (style - ended) | {code}
    return style


def draw_cell(page, x, y, character, style):
    ink = next((INKS[code] for code in style if code in INKS), PLAIN)
    if 2 in style:
        ink = tuple((a + b) // 2 for a, b in zip(ink, PAPER))
    if 7 in style:
        page.rectangle((x, y, x + WIDTH - 1, y + HEIGHT - 1), ink)
        ink = PAPER
    if not 0x2800 <= ord(character) <= 0x28FF:
        page.text((x, y), character, ink, FONTS[1 in style])
        return
    for bit, (column, row) in enumerate(BRAILLE_DOTS):
        left, top = x + 1 + 4.5 * column, y + 1 + 4.5 * row
        if ord(character) >> bit & 1:
            page.rectangle((left, top, left + 2, top + 2), ink)


def main(path):
    lines = sys.stdin.read().splitlines()
    columns = max(len(re.sub(r"\033\[[\d;]*m", "", line)) for line in lines)
    image = Image.new("RGB", (columns * WIDTH + 2 * MARGIN, len(lines) * HEIGHT + 2 * MARGIN), PAPER)
    page, style = ImageDraw.Draw(image), set()
    for row, line in enumerate(lines):
        x = MARGIN
        for codes, character in re.findall(r"\033\[([\d;]*)m|(.)", line):
            if not character:
                style = restyle(style, codes)
                continue
            draw_cell(page, x, MARGIN + row * HEIGHT, character, style)
            x += WIDTH * (2 if unicodedata.east_asian_width(character) in "WF" else 1)
    image.quantize(64).save(path, optimize=True)


if __name__ == "__main__":
    main(sys.argv[1])
