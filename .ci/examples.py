"""Run the manual's examples with this Python's Clausewise, using every one of its dependencies."""

import csv
import datetime
import json
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path
from typing import Any

import xlsxwriter

import clausewise

EXAMPLES = Path(__file__).resolve().parents[1] / "docs" / "examples"
CORBEL, SCHEDULE = EXAMPLES / "corbel.yaml", EXAMPLES / "schedule.csv"
COMMAND = [sys.executable, "-m", "clausewise"]


def run(*arguments: object, code: int = 0) -> str:
    done = subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, encoding="utf-8")
    if done.returncode != code:
        sys.exit(f"{arguments} gave {done.returncode}, not {code}:\n{done.stdout}{done.stderr}")
    return done.stdout


def cases(folder: Path) -> None:
    run("--help")
    run("check", *sorted(EXAMPLES.glob("*.yaml")), "-o", folder / "records.json")
    run("replay", folder / "records.json")
    run("check", CORBEL, "-o", folder / "report.html")
    run("check", CORBEL, "-o", folder / "report.pdf")
    run("explain", CORBEL, "E_d")
    run("lint")
    run("test")


def verdicts(schedule: Path) -> list[str]:
    rows = json.loads(run("batch", schedule, "--format", "json", code=2))["rows"]
    return [row["verdict"] for row in rows]


def schedules(folder: Path) -> None:
    """The workbook counts its days from 1904, and has a failed formula where the CSV says tbc."""
    workbook = folder / "schedule.xlsx"
    with xlsxwriter.Workbook(workbook, {"date_1904": True, "strings_to_numbers": True}) as book:
        sheet, day = book.add_worksheet(), book.add_format({"num_format": "yyyy-mm-dd"})
        for row, cells in enumerate(csv.reader(SCHEDULE.read_text("utf-8").splitlines())):
            for column, cell in enumerate(cells):
                if cell == "tbc":
                    sheet.write_formula(row, column, "=1/0", None, "#DIV/0!")
                elif cell == "2026-03-02":
                    sheet.write_datetime(row, column, datetime.date.fromisoformat(cell), day)
                else:
                    sheet.write(row, column, cell)
    expected = verdicts(SCHEDULE)
    assert {"pass", "fail", "error"} <= set(expected), expected
    assert verdicts(workbook) == expected
    run("batch", workbook, "-o", folder / "checked.xlsx", code=2)


def arrays() -> None:
    bearing = {"a": "130 mm", "b": "150 mm", "t": "15 mm", "rotation_across_a": "5.2 ‰"}
    approval = clausewise.load("Z-16.32-482", date="2026-03-02")
    results = approval.verify_many(bearing | {"F_d": [185, 400]}, units={"F_d": "kN"})
    assert list(results.verdict) == ["pass", "fail"]


def server() -> None:
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def ask(route: str, body: bytes | None = None) -> Any:
        headers = {"Content-Type": "application/json"}
        request = urllib.request.Request(f"http://127.0.0.1:{port}{route}", body, headers)
        return direct.open(request, timeout=60)

    with subprocess.Popen([*COMMAND, "serve", "--port", str(port)]) as process:
        try:
            while process.poll() is None and not listening(port):
                time.sleep(0.2)
            assert ask("/static/main.js").headers.get_content_type() == "text/javascript"
            case = json.dumps(clausewise.verify(CORBEL).to_dict()["case"]).encode()
            assert json.load(ask("/api/verify", case))["verdict"] == "pass"
        finally:
            process.terminate()


def listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


with tempfile.TemporaryDirectory() as scratch:
    cases(Path(scratch))
    schedules(Path(scratch))
arrays()
server()
print("The examples run.")
