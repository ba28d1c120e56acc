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
from loadbook.catalog.settings import Settings
from loadbook.catalog.table_settings import Table
from loadbook.kinds import KINDS
from loadbook.project.schema import settings_schema
from support import BOOKS, CHECKOUT, program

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
    out = succeeds("exec 2>&1\n" + "\n".join(blocks), tmp_path)
    assert "Lip length changed from 0.5 in to 0.625 in" in out
    assert "Published:" in out
    assert "has lapsed" in out
    assert (tmp_path / "acme/public/acme/superseded/2026/acme.pdf").exists()


@pytest.mark.slow
@needs_bash
def test_the_tutorial_from_a_drawing_runs_as_written(tmp_path):
    blocks = re.findall(r"```sh\n(.*?)```", (CHECKOUT / "docs/drawing-tutorial.md").read_text(), re.DOTALL)
    assert "rib.csv" in succeeds("\n".join(blocks), tmp_path)
    assert "<svg" in (tmp_path / "roller/moment.html").read_text()
    assert "NEW600-43" in (tmp_path / "roller/output/custom-sections/cells.csv").read_text()


def workflow_steps(service, event):
    """The shell commands that an event runs, with a line that says each upload."""
    if service == "gitlab":
        jobs = yaml.safe_load((CHECKOUT / "docs/gitlab-ci.yml").read_text())
        names = ["load-tables"] if event == "pull request" else ["load-tables", "book", "pages"]
        for name in names:
            is_always = jobs[name]["artifacts"].get("when") == "always"
            upload = f"echo uploads {' '.join(jobs[name]['artifacts']['paths'])}"
            yield from (*jobs[name]["script"][:-1], *[upload] * is_always, jobs[name]["script"][-1], upload)
        return
    for step in yaml.safe_load((CHECKOUT / "templates/project/loadbook.yml").read_text())["jobs"]["build"]["steps"]:
        if step.get("name", "").startswith("Install") or ("if" in step and event == "pull request"):
            continue
        if "run" in step:
            yield step["run"]
        elif "upload" in step["uses"]:
            yield f"echo uploads {' '.join(step['with']['path'].split())}"


@pytest.mark.slow
@needs_bash
@pytest.mark.parametrize("service", ["github", "gitlab"])
def test_in_ci_the_gate_and_the_approval_come_before_the_book_and_a_tag_writes_the_site(plain, tmp_path, service):
    plain.freeze().listing(designation="600S162-54", fy_ksi=50, lip_in=0.625)
    succeeds(COMMIT, plain.root)
    summary, variables = tmp_path / "summary.md", tmp_path / "variables"
    variables.touch()

    def run(event):
        script = '\nset -a; . "$GITHUB_ENV"; set +a\n'.join(workflow_steps(service, event))
        done = shell(script, plain.root, GITHUB_STEP_SUMMARY=str(summary), GITHUB_ENV=str(variables))
        return done, {word for line in done.stdout.splitlines() if line.startswith("uploads") for word in line.split()}

    done, uploaded = run("pull request")
    assert done.returncode == 3, done.stderr
    assert "Nothing to be done" in done.stdout  # the gate does not build again
    assert "Lip length changed from 0.5 in to 0.625 in" in (summary.read_text() if service == "github" else done.stdout)
    assert uploaded & {"output/t/changes.pdf", "output/t/t.review.pdf", "output/t/t.pdf"} == {
        "output/t/changes.pdf", "output/t/t.review.pdf"
    }  # fmt: skip
    plain.put(
        "config/accepted/t.yaml", "against: r1\nchanges: [{cause: lip_in, up_to_percent: 20, reason: New rolls.}]"
    )
    done, uploaded = run("tag")
    assert (done.returncode, "output/t/t.pdf" in uploaded) == (3, False), done.stderr
    assert "not approved" in done.stderr
    assert plain.run("approve", "t", "--by", "First Engineer").status == 0
    done, uploaded = run("tag")
    assert (done.returncode, {"output/t/t.pdf", "public"} <= uploaded) == (0, True), done.stderr
    assert (plain.root / "public/index.html").exists()


@pytest.mark.slow
def test_actionlint_passes_the_workflows(example):
    workflows = [CHECKOUT / ".github/workflows/ci.yml", example("starter").root / ".github/workflows/loadbook.yml"]
    done = subprocess.run([program("actionlint"), *workflows], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


@pytest.mark.slow
@pytest.mark.parametrize(
    "arguments",
    [
        ["--builtin-schema", "vendor.github-workflows", ".github/workflows/ci.yml", "templates/project/loadbook.yml"],
        ["--builtin-schema", "vendor.gitlab-ci", "docs/gitlab-ci.yml"],
        ["--schemafile", SCHEMA, "templates/project/config/publications/starter.yaml"],
        ["--schemafile", SCHEMA, *(f"config/publications/{name}.yaml" for name in BOOKS)],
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
    names = [
        name
        for model in (Settings, Conventions, Table, *(kind.options for kind in KINDS.values()))
        for name in model.model_fields
    ]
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
