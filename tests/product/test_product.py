"""Loadbook as a user meets it: installed, from its docs, from Python and in CI."""

import json
import os
import re
import shutil
import site
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import loadbook
from loadbook.catalog.conventions import Conventions
from loadbook.catalog.schema import settings_schema
from loadbook.catalog.settings import Settings
from loadbook.catalog.table_settings import Options, Table
from loadbook.tables.kinds import KINDS
from support import CHECKOUT, EXAMPLES, Project

TOOLS = Path(sys.executable).parent
SCHEMA = CHECKOUT / "config/publication.schema.json"
needs_bash = pytest.mark.skipif(sys.platform == "win32", reason="runs shell commands")


def shell(script, folder, tools=TOOLS, **variables):
    environment = os.environ | {"PATH": f"{tools}{os.pathsep}{os.environ['PATH']}"} | variables
    return subprocess.run(["bash", "-ec", script], cwd=folder, env=environment, capture_output=True, text=True)


def succeeds(script, folder, **more):
    done = shell(script, folder, **more)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


COMMIT = "git init -q && git add -A && git -c user.name=T -c user.email=t@example.com commit -qm Start"


@pytest.mark.slow
@needs_bash
@pytest.mark.parametrize(("source", "formats"), [("wheel", "pdf,html,xlsx"), ("git", "csv")])
def test_installed_it_works_away_from_the_checkout(tmp_path, source, formats):
    ignored = shutil.ignore_patterns(".*", "output", "__pycache__", "tests")
    copy = shutil.copytree(CHECKOUT, tmp_path / "source", ignore=ignored)
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", tmp_path / "own env"], check=True)
    # It borrows the dependencies, but not the checkout: a path in a .pth file is not searched for more of them.
    next((tmp_path / "own env").glob("lib/*/site-packages")).joinpath("borrowed.pth").write_text(
        site.getsitepackages()[0]
    )
    if source == "wheel":
        succeeds("python -m build --wheel --no-isolation", copy)
        package = next(copy.glob("dist/*.whl"))
    else:
        succeeds(COMMIT, copy)
        package = f"git+{copy.as_uri()}"
    tools = tmp_path / "own env/bin"
    succeeds(
        f"python -m pip install --no-deps --no-build-isolation --ignore-installed {package}", tmp_path, tools=tools
    )
    shutil.rmtree(copy)
    assert "own env" in succeeds("python -c 'import loadbook; print(loadbook.__file__)'", tmp_path, tools=tools)
    script = f"loadbook init 'usine é' --from cssbi-58 && cd 'usine é' && loadbook build --formats {formats}"
    assert "no prior release" in succeeds(script, tmp_path, tools=tools)
    assert (tmp_path / "usine é/output/cssbi-58/cells.csv").stat().st_size > 1e6


@pytest.mark.slow
@needs_bash
def test_the_tutorial_runs_as_written(tmp_path):
    blocks = re.findall(r"```sh\n(.*?)```", (CHECKOUT / "docs/tutorial.md").read_text(), re.DOTALL)
    out = succeeds("\n".join(blocks), tmp_path)
    assert "Lip length changed from 0.5 in to 0.625 in" in out
    assert "Published:" in out
    assert (tmp_path / "acme/releases/acme/2027/release.json").exists()


@pytest.mark.slow
@needs_bash
def test_the_tutorial_from_a_drawing_runs_as_written(tmp_path):
    blocks = re.findall(r"```sh\n(.*?)```", (CHECKOUT / "docs/drawing-tutorial.md").read_text(), re.DOTALL)
    assert "rib.csv" in succeeds("\n".join(blocks), tmp_path)
    assert "<svg" in (tmp_path / "roller/moment.html").read_text()
    assert "NEW600-43" in (tmp_path / "roller/output/custom-sections/cells.csv").read_text()


@pytest.mark.slow
@needs_bash
@pytest.mark.parametrize("service", ["github", "gitlab"])
def test_the_ci_commands_build_summarise_and_apply_the_gate(tiny, tmp_path, service):
    tiny.freeze().edit(tiny.members, "0.5", "0.625")
    succeeds(COMMIT, tiny.root)
    if service == "github":
        file = Project.from_example(tmp_path / "new", "starter").root / ".github/workflows/loadbook.yml"
        steps = yaml.safe_load(file.read_text())["jobs"]["build"]["steps"]
        commands = [step["run"] for step in steps if "run" in step and not step["name"].startswith("Install")]
    else:
        commands = yaml.safe_load((CHECKOUT / "docs/gitlab-ci.yml").read_text())["load-tables"]["script"]
    summary, variables = tmp_path / "summary.md", tmp_path / "variables"
    variables.touch()
    script = '\nset -a; . "$GITHUB_ENV"; set +a\n'.join(commands)
    done = shell(script, tiny.root, GITHUB_STEP_SUMMARY=str(summary), GITHUB_ENV=str(variables))
    assert done.returncode == 3, done.stderr
    assert "Nothing to be done" in done.stdout  # the gate does not build again
    assert "Lip length changed from 0.5 in to 0.625 in" in (summary.read_text() if service == "github" else done.stdout)
    assert (tiny.output / "tiny.pdf").exists()


@pytest.mark.slow
@pytest.mark.parametrize(
    "arguments",
    [
        ["--builtin-schema", "vendor.github-workflows", ".github/workflows/ci.yml", "templates/project/loadbook.yml"],
        ["--builtin-schema", "vendor.gitlab-ci", "docs/gitlab-ci.yml"],
        ["--schemafile", SCHEMA, "templates/project/config/publications/starter.yaml"],
        ["--schemafile", SCHEMA, *(f"config/publications/{name}.yaml" for name in EXAMPLES)],
    ],
)
def test_files_agree_with_their_schemas(arguments):
    done = subprocess.run(
        [sys.executable, "-m", "check_jsonschema", *arguments], cwd=CHECKOUT, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout


def test_the_committed_schema_is_the_current_one():
    assert json.loads(SCHEMA.read_text()) == json.loads(settings_schema())


def test_the_reference_names_every_setting_and_kind():
    reference = "".join((CHECKOUT / "docs" / name).read_text() for name in ("settings.md", "tables.md"))
    names = [name for model in (Settings, Conventions, Table, Options) for name in model.model_fields]
    names += [kind.name for kind in KINDS.values() if not kind.listed]
    assert [name for name in names if f"`{name}`" not in reference] == []


def test_init_overwrites_nothing(example):
    project = example("bailey")
    project.put(project.members, "mine")
    with pytest.raises(loadbook.InputError, match="exists already"):
        example("bailey")
    assert project.members.read_text() == "mine"
    assert not project.paths.releases.exists()


def test_the_python_interface(tiny):
    project = loadbook.load_project(tiny.root)
    assert project.publications == ["tiny"]
    assert project.section("tiny", "600S162-54").area == pytest.approx(0.5563, abs=1e-4)
    frame = project.cells("tiny")
    assert list(frame.columns) == [
        "table",
        "member",
        "case",
        "quantity",
        "value",
        "unit",
        "printed",
        "flags",
        "governs",
    ]
    assert (len(frame), frame.value.dtype, frame.value.isna().any()) == (len(tiny.cells()), float, True)
    assert sorted(loadbook.__all__) == ["InputError", "Project", "SectionProperties", "__version__", "load_project"]
    with pytest.raises(loadbook.InputError, match="not a member"):
        project.section("tiny", "nothing")
