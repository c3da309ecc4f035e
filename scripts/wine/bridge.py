"""Usage: bridge.py MAILBOX RUSTC SYSROOT. Runs Linux's rustc for each request that rustc.c leaves in MAILBOX."""

import re
import resource
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

MAILBOX, RUSTC, SYSROOT = Path(sys.argv[1]), sys.argv[2], sys.argv[3]
# Past either, the stand-in goes on in the compiler's place, so that the grader's own limit is what ends it.
CPU_SECONDS, MEMORY_BYTES = 10, 384 << 20
ENDLESS, GREEDY = -1, -2
REMAP = "--remap-path-prefix="


def to_linux(word: str) -> str:
    if word.startswith(REMAP):
        real, shown = word.rsplit("=", 1)
        return real.replace("\\", "/") + "=" + shown
    path = re.search(r"(\\\\\?\\)?Z:(\\.*)", word)
    return word[: path.start()] + path[2].replace("\\", "/").removesuffix(".exe") if path else word


def compile_for(request: Path) -> None:
    words = request.read_bytes().decode("utf-16-le").split("\0")[:-1]
    folder, gap = Path(to_linux(words[0])), words.index("")
    variables = dict(word.split("=", 1) for word in words[1:gap] if not word.startswith("=")) | {"MALLOC_ARENA_MAX": "1"}
    arguments = [to_linux(word) for word in words[gap + 1 :]]
    out, err, code = ("Z:" + SYSROOT.replace("/", "\\")).encode(), b"", 0
    if arguments != ["--print", "sysroot"]:
        # On Windows, rustc joins a module's name to its folder with a backslash. The last flag that fits a file counts.
        modules = [module.name for module in folder.glob("src/*.rs") if module.name != "lib.rs"]
        arguments[:0] = [f"{REMAP}src/{name}=src\\{name}" for name in modules]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        compiler = subprocess.Popen([RUSTC, *arguments], cwd=folder, env=variables, **pipes)
        resource.prlimit(compiler.pid, resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS + 1))
        resource.prlimit(compiler.pid, resource.RLIMIT_DATA, (MEMORY_BYTES, MEMORY_BYTES))
        out, err = compiler.communicate()
        code = ENDLESS if compiler.returncode == -signal.SIGXCPU else compiler.returncode % 256
        if b"memory allocation of" in err:
            code = GREEDY
    answer(request, out, err, code)


def answer(request: Path, out: bytes, err: bytes, code: int) -> None:
    request.with_suffix(".out").write_bytes(out)
    request.with_suffix(".err").write_bytes(err)
    request.write_text(str(code))
    request.rename(request.with_suffix(".code"))


def serve(request: Path) -> None:
    try:
        compile_for(request)
    except (OSError, ValueError) as error:
        answer(request, b"", f"bridge.py: {error!r}".encode(), 101)


with ThreadPoolExecutor() as pool:
    while MAILBOX.exists():
        for waiting in MAILBOX.glob("*.request"):
            pool.submit(serve, waiting.rename(waiting.with_suffix(".taken")))
        time.sleep(0.02)
