"""`build`: everything into dist/, and then where to find it."""

import argparse
import os
import shlex
import time
from collections import Counter
from pathlib import Path, PurePosixPath

from torquebook.build.run import Wishes, build
from torquebook.faults import WrongCall

_KINDS = ("pdf", "site", "data")


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--lang", type=_words, default=(), metavar="en,pl", help="only these languages")
    add("--only", type=_words, default=(), metavar="|".join(_KINDS), help="only these outputs")
    add("--all-sizes", action="store_true", help="also a one-page datasheet for every size")
    add("--release", action="store_true", help="stop on untranslated or fuzzy text")
    add("--jobs", type=int, default=_cores(), metavar="N", help="workers (default: one a core)")
    add("--no-cache", action="store_true", help="make everything anew")
    add("--keep-html", type=Path, metavar="DIR", help="also write each PDF's HTML there")


def run(arguments: argparse.Namespace) -> int:
    out: Path = arguments.out
    keep_html = arguments.keep_html and arguments.keep_html.resolve()
    if not set(arguments.only) <= set(_KINDS):
        raise WrongCall(f"--only takes {', '.join(_KINDS)}")
    if arguments.jobs < 1:
        raise WrongCall("--jobs takes a number from 1 up")
    if keep_html and keep_html.is_relative_to(out):
        raise WrongCall("--keep-html needs a folder outside the output, which is replaced whole")
    wishes = Wishes(
        languages=arguments.lang,
        kinds=arguments.only,
        all_sizes=arguments.all_sizes,
        release=arguments.release,
        workers=arguments.jobs,
        use_cache=not arguments.no_cache,
        keep_html=keep_html,
    )
    started = time.monotonic()
    manifest, made = build(arguments.project, out, wishes)
    seconds = time.monotonic() - started
    print(*manifest.notes, sep="\n", end="\n" if manifest.notes else "")
    print(f"Built in {seconds:.1f} s: {made} jobs run, {len(manifest.jobs) - made} unchanged.")
    _say_where(out, [name for output in manifest.jobs.values() for name in output.files])
    return 0


def _say_where(out: Path, files: list[str]) -> None:
    counts = Counter(PurePosixPath(name).suffix for name in files)
    if counts[".pdf"]:
        print(f"  Catalogues and datasheets ({counts['.pdf']}): {out / 'pdf'}")
    if counts[".dxf"]:
        print(f"  Drawings ({counts['.dxf']}): {out / 'dxf'}")
    if "data/products.json" in files:
        print(f"  Data: {out / 'data' / 'products.json'}")
    if "index.html" in files:
        folder = f'"{out}"' if shlex.quote(str(out)) != str(out) else out
        print(f"  Site ({counts['.html']} pages): {out / 'index.html'}")
        print(f"To view the site, run: python -m http.server --bind 127.0.0.1 --directory {folder}")
        print("and open http://127.0.0.1:8000/")


def _words(text: str) -> tuple[str, ...]:
    return tuple(sorted({word.strip() for word in text.split(",")}))


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
