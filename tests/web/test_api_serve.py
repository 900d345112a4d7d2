import os
import re
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest
import uvicorn
from fastapi.testclient import TestClient

from clausewise.cli import serve
from tests.support import approval_text


def test_it_prints_its_address_serves_many_from_cold_and_stops_quietly(write, tmp_path):
    folder = write("shelf/t.yaml", approval_text("")).parent
    command = [sys.executable, "-m", "clausewise", "serve", "--port", "0", "--library", folder]
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        env=os.environ | {"CLAUSEWISE_CACHE": str(tmp_path / "cache")},
        # A shell starts background jobs with this signal ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            with httpx.Client(base_url=address, timeout=60, trust_env=False) as client:
                names = [entry["id"] for entry in client.get("/api/approvals").json()]
                addresses = [f"/api/approvals/{name}" for name in names if name != "T-1"]
                with ThreadPoolExecutor(len(addresses)) as pool:
                    statuses = {answer.status_code for answer in pool.map(client.get, addresses)}
            server.send_signal(signal.SIGINT)
            _, errors = server.communicate(timeout=60)
        finally:
            server.kill()
    assert "T-1" in names and statuses == {200}
    assert (server.returncode, errors) == (130, "")


def test_a_port_in_use_is_named(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = run("serve", "--port", port)
    assert result.code == 2
    assert f"port {port} of 127.0.0.1: it is in use" in result.err and "--port 0" in result.err


def test_a_wrong_port_or_folder_shows_before_it_starts(run, tmp_path):
    assert "there is no port 70000" in run("serve", "--port", 70000).err
    assert "no such folder" in run("serve", "--port", 0, "--library", tmp_path / "absent").err


def test_without_the_extra_it_says_what_to_install(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "fastapi", None)
    result = run("serve", "--port", 0)
    assert result.code == 2 and "[missing-extra]" in result.err and ".[web]" in result.err


@pytest.mark.parametrize(
    ("host", "warned"), [("127.0.0.1", False), ("localhost", False), ("0.0.0.0", True)]
)
def test_beyond_loopback_it_warns(run, monkeypatch, host, warned):
    monkeypatch.setattr(serve, "_listen", lambda *_: socket.create_server(("127.0.0.1", 0)))
    monkeypatch.setattr(uvicorn.Server, "run", lambda *_: None)
    result = run("serve", "--host", host)
    assert result.code == 0 and ("no authentication" in result.err) == warned


def test_an_unknown_language_shows_before_it_starts(run):
    result = run("serve", "--port", 0, "--language", "xx")
    assert result.code == 2 and "no catalogue for the language 'xx'" in result.err


def test_the_language_reaches_the_page(run, monkeypatch):
    served = []
    monkeypatch.setattr(uvicorn.Server, "run", lambda server, _: served.append(server.config.app))
    run("serve", "--port", 0, "--language", "de")
    page = TestClient(served[0], base_url="http://127.0.0.1").get("/workbench/phrases").json()
    assert (page["code"], page["phrases"]["Utilisation"]) == ("de", "Ausnutzung")
