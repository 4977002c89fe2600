"""Lists of indices that stand apart from their values, as in parallel arrays or along a top row."""

import re
from dataclasses import replace

from gammaseq.verify import sequences
from gammaseq.verify.likeness import Likeness
from gammaseq.verify.tables import headings, layouts
from gammaseq.verify.tables.blocks import Block
from gammaseq.verify.tables.columns import Column, index_in
from gammaseq.verify.tables.indices import Table

# After a list's last value, text in the same line or indented in the next: "& TBD", ',\n "x"'.
_TEXT = re.compile(r"""(?:[ "';|&\t]|,(?:\n(?=[ "']))?)*+(-?[^\s\])}-].*)""")


def _as_indices(block: Block) -> list[Column]:
    """The block's indices, if that is all it has, and then any row labels that they have."""
    cells, name = block.cells, block.name or block.heading
    if sequences.by_heading(name) or len({cell.gap.key for cell in cells} - {""}) > 1:
        return []
    has_name = sequences.is_index(name)
    labels, mapped = Column(list(cells[::2])), Column(list(cells[1::2]), name)
    is_mapping = all(headings.assigns(cell.gap) for cell in cells[1::2])
    if has_name and is_mapping and labels.counts and mapped.counts:
        return [mapped, labels]
    column = Column(list(cells), name if has_name else "")
    if has_name and not block.keyed:
        return [column] if column.start and min(column.start) >= 0 else []
    # A data frame that is printed across has its labels above, and indented.
    column.labels = not has_name and cells[0].text == "0" and bool(cells[0].gap.head)
    return [column] if column.counts and len(set(map(index_in, cells))) == len(cells) else []


def _split_off_top(block: Block) -> list[Block]:
    """A data frame numbers the columns that have no names."""
    top, *rest = block.rows
    numbered = [cell.text for cell in top] == [str(k) for k in range(len(top))]
    if numbered and len(rest) > 1 and len(rest[0]) > len(top) and top[0].gap.head.isspace():
        block.rows = rest
        return [Block([top], name="index"), block]
    return [block]


def tables(blocks: list[Block], likeness: Likeness) -> list[Table]:
    """The tables of all blocks. Each takes the nearest list of indices that is as long as it.
    A named list with a cell for most or all n is taken as one, whatever its values suggest."""
    blocks = [part for block in blocks for part in _split_off_top(block)]
    lists = {block: columns for block in blocks if (columns := _as_indices(block))}
    named = (columns[0] for columns in reversed(lists.values()) if columns[0].is_index)
    by_length, found, above = {len(column.cells): column for column in named}, [], None
    for block in blocks:
        if block in lists:
            above = lists[block][0]
            if above.is_index or len(above.cells) not in by_length:
                by_length[len(above.cells)] = above
            found += [Table(block, [Column(column.cells, "index")]) for column in lists[block]]
            continue
        values, along = block.cells, by_length.get(len(block.cells), above)
        count = len(along.cells) if along and along.is_index else 0
        if along and block.name and not block.keyed and count / 2 <= len(values) <= count:
            if len(values) < count and (text := _TEXT.match(values[-1].after.bare)):
                values.append(replace(values[-1], kind="unknown", text=text[1]))
            ks = Column(along.cells[: len(values)], along.heading)
            found.append(Table(block, [ks, Column(list(values))]))
            continue
        for table in layouts.tables(block, likeness):
            length = len(table.columns[0].cells)
            index = by_length.get(length)
            if not index and above and above.is_index and above.counts and not table.columns[1:]:
                index = above
            if index and not any(column.is_index for column in table.columns):
                cells = [*index.cells, *[None] * length][:length]
                table.columns.insert(0, Column(cells, index.heading, index.labels))
            found.append(table)
        above = above if block.name else None
    return found
