"""Lints all code, or the folders given. `./run lint` prepares the build folder and calls this.

Most of clang-tidy's time goes on reading Qt's and GoogleTest's headers, so the files of a folder are
checked together as one generated translation unit. A clean verdict is remembered by content.
"""

import argparse
import ast
import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
CONFIG = ROOT / ".clang-tidy"
VERDICTS = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "servodesk" / "lint"
# From this version on it passes over the system's headers, which makes it four times as quick.
CLANG_TIDY = "clang-tidy-22"
PARALLEL_UNITS = 2

QUOTED_INCLUDE = re.compile(r'^\s*#\s*include\s+"([^"]+)"', re.MULTILINE)
FINDING_START = re.compile(r"^(?=\S.*:\d+:\d+: (?:fatal error|error|warning): )", re.MULTILINE)


@dataclass(frozen=True)
class Unit:
    name: str
    files: list[Path]

    def source(self) -> str:
        return "".join(f'#include "{file.relative_to(ROOT)}"\n' for file in self.files)


def files_under(path: Path) -> Iterator[Path]:
    """Leaves out build folders and hidden ones, but for this script's own."""
    if not path.is_dir():
        yield path
        return
    for child in sorted(path.iterdir()):
        is_build = path == ROOT and child.name.partition("-")[0] == "build"
        if not is_build and (child.name == ".ci" or not child.name.startswith(".")):
            yield from files_under(child)


def make_units(files: list[Path]) -> list[Unit]:
    """One per folder, and one more for each further main() in it. The longest come first."""
    units = []
    for folder in sorted({file.parent for file in files}):
        own = [file for file in files if file.parent == folder]
        spare_mains = [file for file in own if file.name.endswith("main.cpp")][1:]
        units.append(Unit(str(folder.relative_to(ROOT)), [file for file in own if file not in spare_mains]))
        units += [Unit(str(file.relative_to(ROOT)), [file]) for file in spare_mains]
    return sorted(units, key=lambda unit: -sum(file.stat().st_size for file in unit.files))


@functools.cache
def compiler_flags() -> list[str]:
    """What the build's commands use between them. Our headers are read in place, not through its links."""
    flags = set()
    for entry in json.loads((BUILD / "compile_commands.json").read_text(encoding="utf-8")):
        words = shlex.split(entry["command"])
        flags |= {word for word in words if word.startswith(("-D", "-std=", "-fPIC"))}
        flags |= {f"-isystem{path}" for word, path in zip(words, words[1:]) if word == "-isystem"}
    return [f"-I{ROOT}", *sorted(flags)]


@functools.cache
def settings() -> str:
    """All that a verdict rests on besides the code, spelt alike in every clone."""
    version = subprocess.run([CLANG_TIDY, "--version"], capture_output=True, text=True, check=True).stdout
    flags = [flag.replace(str(ROOT), "") for flag in compiler_flags()]
    texts = [path.read_text(encoding="utf-8") for path in (CONFIG, Path(__file__))]
    return "\n".join([version.splitlines()[0], *flags, *texts])


def with_includes(files: list[Path]) -> set[Path]:
    found, waiting = set(files), list(files)
    while waiting:
        file = waiting.pop()
        for name in QUOTED_INCLUDE.findall(file.read_text(encoding="utf-8")):
            for header in {(file.parent / name).resolve(), (ROOT / name).resolve()} - found:
                if header.is_file():
                    found.add(header)
                    waiting.append(header)
    return found


def verdict_file(unit: Unit) -> Path:
    digest = hashlib.sha256((settings() + unit.source()).encode())
    for file in sorted(with_includes(unit.files)):
        digest.update(os.path.relpath(file, ROOT).encode() + hashlib.sha256(file.read_bytes()).digest())
    return VERDICTS / digest.hexdigest()


def tidy(unit: Unit) -> list[str]:
    verdict = verdict_file(unit)
    if verdict.exists():
        return []
    source = BUILD / "lint" / (unit.name.replace("/", "-") + ".cpp")
    source.parent.mkdir(exist_ok=True)
    source.write_text(unit.source(), encoding="utf-8")
    # To clang-tidy the included .cpp files are headers too, so this filter is what lets findings through.
    ours = f"--header-filter=^{re.escape(str(ROOT))}/"
    command = [CLANG_TIDY, "--quiet", f"--config-file={CONFIG}", ours, str(source), "--", *compiler_flags()]
    started = time.monotonic()
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    print(f"clang-tidy {unit.name}: {time.monotonic() - started:.0f} s", flush=True)
    if result.returncode != 0:
        findings = [text.rstrip() for text in FINDING_START.split(result.stdout) if text.strip()]
        return findings or [f"{unit.name}: clang-tidy failed\n{result.stderr}"]
    # A file that was edited meanwhile may not be the one that was read.
    if verdict == verdict_file(unit):
        VERDICTS.mkdir(parents=True, exist_ok=True)
        verdict.touch()
    return []


def tidy_all(files: list[Path]) -> list[str]:
    with ThreadPoolExecutor(PARALLEL_UNITS) as pool:
        findings = [finding for found in pool.map(tidy, make_units(files)) for finding in found]
    # A finding in a header comes from every folder that includes it.
    return list({finding.partition("\n")[0]: finding for finding in findings}.values())


def run_checker(command: list[str], files: list[Path]) -> list[str]:
    if not files:
        return []
    result = subprocess.run([*command, *files], capture_output=True, text=True, check=False)
    return [result.stdout + result.stderr] if result.returncode != 0 else []


def missing_annotations(file: Path) -> Iterator[str]:
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"), str(file))):
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef):
            given = node.args
            arguments = [*given.posonlyargs, *given.args, given.vararg, *given.kwonlyargs, given.kwarg]
            bare = [one for one in arguments if one and not one.annotation and one.arg not in ("self", "cls")]
            if bare or node.returns is None:
                yield f"{file}:{node.lineno}: error: {node.name}() lacks type annotations"


def is_shell_script(file: Path) -> bool:
    with file.open("rb") as stream:
        return re.match(rb"#!.*\b(ba)?sh\b", stream.readline(80)) is not None


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run lint", description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path, default=[ROOT], metavar="FOLDER")
    folders = [folder.resolve() for folder in parser.parse_args().folders]
    for folder in folders:
        if not folder.is_dir() or not folder.is_relative_to(ROOT):
            parser.error(f"{folder} is not a folder of this project")
    files = sorted({file for folder in folders for file in files_under(folder) if file.is_file()})
    cpp_files = [file for file in files if file.suffix in (".cpp", ".h")]

    findings = [
        *run_checker(["clang-format-19", "--dry-run", "--Werror"], cpp_files),
        *run_checker(["shellcheck"], [file for file in files if is_shell_script(file)]),
        *(finding for file in files if file.suffix == ".py" for finding in missing_annotations(file)),
        *tidy_all(cpp_files),
    ]
    for finding in findings:
        print(finding.replace(f"{ROOT}/", ""))
    print(f"lint: {len(cpp_files)} C++ files, {len(findings)} findings")
    return 1 if findings else 0


if __name__ == "__main__":
    sys.exit(main())
