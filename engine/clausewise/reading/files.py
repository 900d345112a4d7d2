"""One door for YAML and JSON files."""

from pathlib import Path

from clausewise.reading.document import Document
from clausewise.reading.json_reader import read_json
from clausewise.reading.text import decode, read_bytes
from clausewise.reading.yaml_reader import read_yaml


def read_document(path: Path) -> Document:
    return parse_document(read_bytes(path), str(path))


def parse_document(content: bytes, name: str) -> Document:
    read = read_json if name.lower().endswith(".json") else read_yaml
    return read(decode(content, name), name)
