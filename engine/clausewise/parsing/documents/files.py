"""One door for YAML and JSON files."""

from pathlib import Path

from clausewise.parsing.documents.document import Document
from clausewise.parsing.documents.json_reader import read_json
from clausewise.parsing.documents.yaml_reader import read_yaml
from clausewise.parsing.text import decode, read_bytes


def read_document(path: Path) -> Document:
    return parse_document(read_bytes(path), str(path))


def parse_document(content: bytes, name: str) -> Document:
    read = read_json if name.lower().endswith(".json") else read_yaml
    return read(decode(content, name), name)
