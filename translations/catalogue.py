"""Holds the translations against the template of extract.py: catalogue.py check|update TEMPLATE.ts

`check` fails on a string that has no translation, or one with other placeholders, on a translation whose
string is gone, and on words in the window's code that bypass tr().
`update` adds the new strings as unfinished, for Qt Linguist or an editor, and drops those that are gone.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

FOLDER = Path(__file__).resolve().parent
ROOT = FOLDER.parent
# Each language is a folder of three files. The contexts not named here are the window's classes.
PART_OF_CONTEXT = {"Text": "messages", "data": "devices"}
PARTS = ["window", *PART_OF_CONTEXT.values()]
NOTICE = "A machine translation. No native speaker has reviewed it."

PLACEHOLDER = re.compile(r"%\d|\{[in]\}|<[^<> ]+>|\*\.\w+|;;")
CODE_TOKEN = re.compile(r"""//.*|R"(\w*)\((?s:.*?)\)\1"|'(?:\\.|[^'\\\n])'|(?:"(?:\\.|[^"\\\n])*"\s*)+""")
TRANSLATED_CALL = re.compile(r'(\btr|\bQT_TR_NOOP)\(\s*$|QT_TRANSLATE_NOOP\(\s*("\w+",\s*)?$')
SHOWING_CALL = re.compile(
    r"(new \w*(Label|Button|Box|Action)|plainLabel|set\w*(Text|Title|ToolTip)|add(Action|Item|Menu|Row|Tab))\(\s*$"
)
TWO_WORDS = re.compile(r"[A-Za-z]{2,} [a-z]{2,}")
ONE_WORD = re.compile(r'"&?[A-Z][a-z]{2,}')
# What other programs print or read.
NOT_FOR_PEOPLE = {"This plugin does not support", "window painted"}

Key = tuple[str, str, str]  # the context, the English text, and what tells it from an equal one


def read_messages(path: Path) -> dict[Key, str]:
    """An unfinished translation counts as none."""
    messages = {}
    for context in ElementTree.parse(path).iter("context") if path.exists() else []:
        for message in context.iter("message"):
            key = (context.findtext("name", ""), message.findtext("source", ""), message.findtext("comment", ""))
            translation = message.find("translation")
            messages[key] = translation.text or "" if translation is not None and not translation.get("type") else ""
    return messages


def write_messages(path: Path, messages: dict[Key, str]) -> None:
    """A message a line, and no line numbers, so that the file changes only when a text does."""
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>", f"<!-- {NOTICE} -->"]
    lines.append(f'<TS version="2.1" language="{path.parent.name}" sourcelanguage="en">')
    for name in sorted({key[0] for key in messages}):
        lines.append(f"<context><name>{name}</name>")
        for (_, source, comment), text in sorted(item for item in messages.items() if item[0][0] == name):
            note = f"<comment>{escape(comment)}</comment>" if comment else ""
            translation = f"<translation>{escape(text)}" if text else '<translation type="unfinished">'
            lines.append(f"<message><source>{escape(source)}</source>{note}{translation}</translation></message>")
        lines.append("</context>")
    path.write_text("\n".join([*lines, "</TS>", ""]), encoding="utf-8")


def parts(template: Path) -> Iterator[tuple[Path, list[Key]]]:
    """Each file of each language, with the strings that belong in it."""
    keys = list(read_messages(template))
    for language in sorted({file.parent for file in FOLDER.glob("*/*.ts")}):
        for part in PARTS:
            yield language / f"{part}.ts", [key for key in keys if PART_OF_CONTEXT.get(key[0], "window") == part]


def translation_faults(path: Path, wanted: list[Key]) -> Iterator[str]:
    messages = read_messages(path)
    for key in wanted:
        if not messages.get(key):
            yield f'{path}: error: "{key[1]}" of {key[0]} is not translated'
        elif sorted(PLACEHOLDER.findall(key[1])) != sorted(PLACEHOLDER.findall(messages[key])):
            yield f'{path}: error: "{messages[key]}" has other placeholders than "{key[1]}"'
    for key in sorted(messages.keys() - set(wanted)):
        yield f'{path}: error: "{key[1]}" of {key[0]} is no longer in the program'


def bare_texts(file: Path) -> Iterator[str]:
    code = file.read_text(encoding="utf-8")
    for token in CODE_TOKEN.finditer(code):
        literal, before = token.group().strip(), code[max(0, token.start() - 100) : token.start()]
        if not literal.startswith('"') or TRANSLATED_CALL.search(before) or literal.strip('"') in NOT_FOR_PEOPLE:
            continue
        if TWO_WORDS.search(literal) or (ONE_WORD.match(literal) and SHOWING_CALL.search(before)):
            line = code.count("\n", 0, token.start()) + 1
            yield f"{file}:{line}: error: {literal} does not go through tr()"


def check(template: Path) -> int:
    faults = [fault for path, wanted in parts(template) for fault in translation_faults(path, wanted)]
    window_code = sorted(file for file in (ROOT / "ui").rglob("*") if file.suffix in (".cpp", ".h"))
    faults += [fault for file in window_code for fault in bare_texts(file)]
    for fault in faults:
        print(fault.replace(f"{ROOT}/", ""))
    print(f"translations: {len(faults)} findings")
    return 1 if faults else 0


def update(template: Path) -> int:
    for path, wanted in parts(template):
        old = read_messages(path)
        messages = {key: old.get(key, "") for key in wanted}
        write_messages(path, messages)
        print(f"{path.relative_to(ROOT)}: {sum(not text for text in messages.values())} strings to translate")
    return 0


if __name__ == "__main__":
    commands = {"check": check, "update": update}
    if len(sys.argv) != 3 or sys.argv[1] not in commands:
        sys.exit(__doc__)
    sys.exit(commands[sys.argv[1]](Path(sys.argv[2])))
