import tempfile
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings

import clausewise
from clausewise.cli.main import main
from tests.support import approval_text

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=150,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_configure(config):
    """Not a fixture, since some test modules open the library while they are collected."""
    folder, patch = tempfile.TemporaryDirectory(prefix="clausewise-cache-"), pytest.MonkeyPatch()
    patch.setenv("CLAUSEWISE_CACHE", folder.name)
    config.add_cleanup(folder.cleanup)
    config.add_cleanup(patch.undo)


@pytest.fixture(autouse=True, scope="session")
def _own_environment():
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("CLAUSEWISE_LIBRARY", raising=False)
        yield


@pytest.fixture
def write(tmp_path):
    """Write a file below the test's folder, and give its path."""

    def write_file(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write_file


@pytest.fixture
def invent(write):
    """Load an invented approval with these rules."""
    return lambda rules, **header: clausewise.load(
        write("invented.yaml", approval_text(rules, **header)), date="2026-03-02"
    )


@pytest.fixture
def run(capsys):
    """Run the command line in this process."""

    def run_command(*arguments):
        code = main([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(code=code, out=out, err=err)

    return run_command
