"""Every command in a ```console block of the documents prints what is shown. A line `...` is any lines.

A page's blocks run in order, in a folder that stands for the project's root. Standard error counts as output.
"""
import re
import shutil
import subprocess
import textwrap
import unittest

from support import ENVIRONMENT, ROOT, THREAD, TIMEOUT, ThreadTest

PAGES = [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/**/*.md"))]
SEPARATOR = "\x1e"


def commands_in(block):
    """Pairs of a command and its output. A command goes on after a line that ends in a backslash or a bar."""
    return re.findall(r"^\$ ((?:.*[\\|]\n)*.*\n)((?:(?!\$ ).*\n)*)", block, re.MULTILINE)


def pattern_of(shown):
    return "".join(r"(?:.*\n)*?" if line == "..." else re.escape(line) + "\n" for line in shown.splitlines())


class DocsTest(ThreadTest):
    def make_root(self, name):
        root = self.folder / name
        (root / "build").mkdir(parents=True)
        for path in ("run", "build/thread"):
            (root / path).symlink_to(THREAD)
        for folder in ("docs", "examples"):
            shutil.copytree(ROOT / folder, root / folder)
        return root

    def check_block(self, block, root):
        commands = commands_in(block)
        self.assertEqual("".join(f"$ {command}{shown}" for command, shown in commands), block)
        # The separator keeps the status, for a following `echo $?`.
        script = f"separate() {{ local status=$?; printf '{SEPARATOR}'; return $status; }}\n"
        script += "".join(f"{command}separate\n" for command, _ in commands)
        printed = subprocess.run(["bash", "-c", script], cwd=root, env=ENVIRONMENT, stdin=subprocess.DEVNULL,
                                 stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8",
                                 timeout=TIMEOUT).stdout
        for (command, shown), output in zip(commands, printed.split(SEPARATOR)[:-1], strict=True):
            if not re.fullmatch(pattern_of(shown), output):
                self.assertEqual(shown, output, f"$ {command}")

    def test_console_blocks(self):
        checked = 0
        for page in PAGES:
            root = self.make_root(page.stem)
            text = page.read_text(encoding="utf-8")
            for block in re.finditer(r"^ *```console\n(.*?)^ *```", text, re.MULTILINE | re.DOTALL):
                with self.subTest(page=page.name, line=text.count("\n", 0, block.start()) + 1):
                    self.check_block(textwrap.dedent(block[1]), root)
                checked += 1
        self.assertGreater(checked, 0)

    def test_links_lead_to_files(self):
        for page in PAGES:
            for target in re.findall(r"\]\((?!\w+:|#)([^)#\s]+)[^)]*\)", page.read_text(encoding="utf-8")):
                with self.subTest(page=page.name, target=target):
                    self.assertTrue((page.parent / target).exists())


if __name__ == "__main__":
    unittest.main()
