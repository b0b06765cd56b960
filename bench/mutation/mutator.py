"""Every program that differs from a given one by one small edit."""

from __future__ import annotations

import ast
import copy
from collections.abc import Iterator

OPERATORS: dict[type, list[type]] = {
    ast.Lt: [ast.LtE, ast.Gt],
    ast.LtE: [ast.Lt, ast.GtE],
    ast.Gt: [ast.GtE, ast.Lt],
    ast.GtE: [ast.Gt, ast.LtE],
    ast.Eq: [ast.NotEq],
    ast.NotEq: [ast.Eq],
    ast.NotIn: [ast.In],
    ast.Add: [ast.Sub],
    ast.Sub: [ast.Add],
    ast.Mult: [ast.Div],
    ast.Div: [ast.Mult],
    ast.And: [ast.Or],
    ast.Or: [ast.And],
    ast.BitAnd: [ast.BitOr],
}
OPPOSITES = {"all": "any", "any": "all", "min": "max", "max": "min", "floor": "ceil"}
REMOVABLE = (ast.Expr, ast.Assign, ast.AugAssign, ast.Delete, ast.Continue, ast.Break, ast.Return)


def changed(node: ast.AST, **fields: object) -> ast.AST:
    twin = copy.copy(node)
    vars(twin).update(fields)
    return twin


def is_docstring(node: ast.AST) -> bool:
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)


def replacements(node: ast.AST) -> Iterator[ast.AST]:
    yield from (other() for other in OPERATORS.get(type(node), []))
    if isinstance(node, ast.Constant) and isinstance(node.value, bool):
        yield ast.Constant(not node.value)
    elif isinstance(node, ast.Constant) and isinstance(node.value, (int, float)):
        yield from (ast.Constant(node.value + step) for step in (1, -1))
    elif isinstance(node, ast.Name) and node.id in OPPOSITES:
        yield changed(node, id=OPPOSITES[node.id])
    elif isinstance(node, ast.Attribute) and node.attr in OPPOSITES:
        yield changed(node, attr=OPPOSITES[node.attr])
    elif isinstance(node, ast.UnaryOp):
        yield node.operand
    elif isinstance(node, ast.Call) and len(node.args) == 2:
        yield changed(node, args=node.args[::-1])
    elif isinstance(node, REMOVABLE) and not is_docstring(node):
        yield ast.Pass()


def mutants_of(node: ast.AST) -> Iterator[ast.AST]:
    yield from replacements(node)
    for name, value in ast.iter_fields(node):
        if isinstance(value, ast.AST):
            yield from (changed(node, **{name: mutant}) for mutant in mutants_of(value))
        elif isinstance(value, list):
            for k, item in enumerate(value):
                for mutant in mutants_of(item) if isinstance(item, ast.AST) else []:
                    yield changed(node, **{name: [*value[:k], mutant, *value[k + 1 :]]})
