"""Writes every visible string to a Qt Linguist template: extract.py LUPDATE TEMPLATE.ts

lupdate reads the C++; the texts of the device descriptions are added to its result. It fails if a
string would be filed under a context in which the running program never looks for it.
"""

import csv
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
CODE_FOLDERS = ["protocols", "app", "ui"]
DATA_CONTEXT = "data"  # as in Text::fromData()
VISIBLE_KEYS = {"label", "help", "remedy", "group", "text"}  # "text" is a caution's

COMMENT_LINE = re.compile(r"^\s*//.*", re.MULTILINE)
TR_CALL = re.compile(r'\btr\(\s*"')
DECLARED_CONTEXT = re.compile(r"Q_DECLARE_TR_FUNCTIONS\(([\w:]+)\)")


def visible_texts(value: object) -> Iterator[str]:
    if isinstance(value, list):
        for item in value:
            yield from visible_texts(item)
    elif isinstance(value, dict):
        for key, item in value.items():
            if key in VISIBLE_KEYS and isinstance(item, str) and item:
                yield item
            elif key == "reciprocal":
                yield item["unit"]
            else:
                yield from visible_texts(item)


def data_context() -> ElementTree.Element:
    files = sorted((ROOT / "resources" / "devices").glob("*.json"))
    descriptions = [json.loads(file.read_text(encoding="utf-8")) for file in files]
    with (ROOT / "resources" / "devices" / "tgz-registers.csv").open(encoding="utf-8", newline="") as registers:
        descriptions += [{"help": row["description"]} for row in csv.DictReader(registers)]
    presets = sorted((ROOT / "resources" / "motors").glob("*.json"))
    descriptions += [{"label": json.loads(file.read_text(encoding="utf-8"))["title"]} for file in presets]
    context = ElementTree.Element("context")
    ElementTree.SubElement(context, "name").text = DATA_CONTEXT
    for text in dict.fromkeys(visible_texts(descriptions)):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(message, "translation", type="unfinished")
    return context


def misfiled_strings(template: ElementTree.Element, folder: Path) -> Iterator[str]:
    """lupdate only half understands C++, so its result is held against the code."""
    files = [file for name in CODE_FOLDERS for file in (ROOT / name).rglob("*") if file.suffix in (".cpp", ".h")]
    code = {file: COMMENT_LINE.sub("", file.read_text(encoding="utf-8")) for file in files}
    declared = {name for text in code.values() for name in DECLARED_CONTEXT.findall(text)}
    unfiled = {file: len(TR_CALL.findall(text)) for file, text in code.items()}
    for context in template.iter("context"):
        name = context.findtext("name")
        for location in context.iter("location"):
            file = (folder / location.attrib["filename"]).resolve()
            unfiled[file] = unfiled.get(file, 0) - 1
            if name not in declared:
                yield f'{file}:{location.get("line")}: filed under "{name}", which no class declares'
    yield from (f"{file}: lupdate missed {count} strings" for file, count in unfiled.items() if count > 0)


def main(lupdate: str, path: Path) -> int:
    path.unlink(missing_ok=True)
    options = ["-silent", "-extensions", "cpp,h", "-locations", "absolute", "-I", str(ROOT)]
    command = [lupdate, *options, *CODE_FOLDERS, "-ts", str(path)]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        print(result.stderr, file=sys.stderr)
        return 1
    template = ElementTree.parse(path).getroot()
    faults = list(misfiled_strings(template, path.parent))
    template.append(data_context())
    ElementTree.indent(template)
    body = ElementTree.tostring(template, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")
    for fault in faults:
        print(fault, file=sys.stderr)
    print(f"{path}: {len(template.findall('context/message'))} strings")
    return 1 if faults else 0


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    sys.exit(main(sys.argv[1], Path(sys.argv[2]).resolve()))
