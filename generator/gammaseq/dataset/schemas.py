"""What each column holds, said once for the JSON Schema, the data package and the site."""

import json
from collections.abc import Iterator
from typing import NamedTuple

from gammaseq.dataset.tables import FORMAT_VERSION

INTEGER = "(0|-?[1-9][0-9]*)"
DECIMAL = r"(0|-?[1-9](\.[0-9]+)?e(\+0|[+-][1-9][0-9]*))"


class Field(NamedTuple):
    """A column. One with a pattern is a string: validators and parsers mangle long numbers."""

    name: str
    description: str
    pattern: str = ""

    def table_schema(self) -> dict[str, object]:
        kind, rule = ("string", {"pattern": self.pattern}) if self.pattern else ("integer", {})
        return {
            "name": self.name,
            "type": kind,
            "description": self.description,
            "constraints": {"required": True, **rule},
        }

    def json_schema(self) -> dict[str, object]:
        string = {"type": "string", "pattern": f"^{self.pattern}$"}
        rule = string if self.pattern else {"type": "integer", "minimum": 0}
        return {"description": self.description, **rule}


GAMMA_FIELDS = (
    Field("gamma", "gamma(n), correctly rounded.", DECIMAL),
    Field("gamma_lower", "gamma(n) rounded toward minus infinity: a proved lower bound.", DECIMAL),
    Field("gamma_upper", "gamma(n) rounded toward plus infinity: a proved upper bound.", DECIMAL),
)
TERM_FIELDS = (
    Field("n", "The index, from 0."),
    Field("alpha", "The exact integer e*gamma(n) for n >= 1; 0 at n = 0 by convention.", INTEGER),
    *GAMMA_FIELDS,
)


def _object(properties: dict[str, object]) -> dict[str, object]:
    return {"type": "object", "required": list(properties), "properties": properties}


def json_schema() -> dict[str, object]:
    term = _object({field.name: field.json_schema() for field in TERM_FIELDS})
    document = _object(
        {
            "format_version": {"const": FORMAT_VERSION},
            "version": {"description": "The release that wrote the file.", "type": "string"},
            "n_max": {"description": "The last index.", "type": "integer", "minimum": 0},
            "digits": {"description": "Significant digits.", "type": "integer", "minimum": 1},
            "description": {"type": "string"},
            "terms": {"type": "array", "minItems": 1, "items": term},
        }
    )
    dialect = "https://json-schema.org/draft/2020-12/schema"
    return {"$schema": dialect, "title": "gamma_sequence.json", **document}


def document_lines(document: object) -> Iterator[str]:
    yield json.dumps(document, indent=2) + "\n"
