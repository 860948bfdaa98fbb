"""Puts the clone's jar in the wheel, so that pip can install straight from this folder."""

import shutil
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

HERE = Path(__file__).resolve().parent


class WithJar(build_py):
    def run(self):
        super().run()
        built = HERE / "../../cli/target/fairpool.jar"
        if built.is_file():
            (Path(self.build_lib) / "fairpool").mkdir(parents=True, exist_ok=True)
            shutil.copyfile(built, Path(self.build_lib) / "fairpool/fairpool.jar")
        elif not (HERE / "src/fairpool/fairpool.jar").is_file():
            raise SystemExit("Fairpool's jar is not built yet; run ./fairpool --version in the clone first")


setup(cmdclass={"build_py": WithJar})
