"""Tests a parser of ROA eContents with pytest, and writes answers.json for `rpki-conformance report`."""

import base64
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

from roa_parser import parse

FILE = json.loads((Path(__file__).parent / "../../vectors/current/roa.json").read_bytes())
LAYERS = ["content"]
EXPECTED_FAILURES: set[str] = set()  # Such as "roa/ipv6-mapped". One that passes fails the test.

Json = dict[str, Any]


@pytest.fixture(scope="module")
def answers() -> Iterator[list[Json]]:
    given: list[Json] = []
    yield given
    file = {"name": "roa-parser", "version": "1.0", "profile": FILE["profile"], "answers": given}
    Path("answers.json").write_text(json.dumps(file))


def answer_to(vector: Json) -> Json:
    try:
        vrps = parse(base64.b64decode(vector["content"]))
    except ValueError as error:
        return {"id": vector["id"], "accepted": False, "message": str(error)}
    roas = [{"asn": asn, "prefix": prefix, "max_length": max_length} for asn, prefix, max_length in vrps]
    return {"id": vector["id"], "accepted": True, "payloads": {"roas": roas}}


def as_set(payloads: Json) -> set[tuple[int, str, int]]:
    return {(roa["asn"], roa["prefix"], roa["max_length"]) for roa in payloads["roas"]}


def with_marks(vector: Json) -> Any:
    marks = [pytest.mark.xfail(strict=True)] if vector["id"] in EXPECTED_FAILURES else []
    return pytest.param(vector, id=vector["id"], marks=marks)


@pytest.mark.parametrize("vector", [with_marks(one) for one in FILE["vectors"] if one["layer"] in LAYERS])
def test_roa(vector: Json, answers: list[Json]) -> None:
    answer = answer_to(vector)
    answers.append(answer)
    if not answer["accepted"]:
        assert vector["verdict"] != "accept", f"{vector['description']} {answer['message']}"
        return
    assert vector["verdict"] != "reject", f"{vector['description']} It violates {vector['violates']}."
    permitted = [vector["payloads"], *vector.get("alternatives", [])]
    assert as_set(answer["payloads"]) in map(as_set, permitted)
