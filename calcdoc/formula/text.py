"""Tree to text, in the form that the parser reads back to the same tree."""

from calcdoc.formula.tree import (
    ATOM,
    OR,
    SIGN,
    SUM,
    Binary,
    Call,
    Compare,
    Conditional,
    Logic,
    Name,
    NamedValue,
    Negate,
    Node,
    Number,
    Text,
    binding,
)


def quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def to_text(node: Node, least: int = 0) -> str:
    """Write a tree as text, in brackets if it binds less tightly than `least`."""
    own = binding(node)
    if own < least:
        return f"({to_text(node)})"
    match node:
        case Number(measure):
            return f"{measure.number} [{measure.unit.text}]" if measure.unit.text else measure.number
        case Text(text):
            return quoted(text)
        case NamedValue():
            return node.path
        case Name(root, parts):
            return root + "".join(f".{part}" if isinstance(part, str) else f"[{to_text(part)}]" for part in parts)
        case Negate(operand):
            return "-" + to_text(operand, SIGN)
        case Binary("^", base, exponent):
            if isinstance(base, Number) and base.measure.unit.text:
                return f"({to_text(base)})^{to_text(exponent, ATOM)}"
            return f"{to_text(base, ATOM)}^{to_text(exponent, ATOM)}"
        case Binary(operator, left, right):
            return f"{to_text(left, own)} {operator} {to_text(right, own + 1)}"
        case Call(function, arguments):
            return f"{function}({', '.join(map(to_text, arguments))})"
        case Compare(operators, operands):
            rest = (f" {sign} {to_text(each, SUM)}" for sign, each in zip(operators, operands[1:], strict=True))
            return to_text(operands[0], SUM) + "".join(rest)
        case Logic("not", operands):
            return "not " + to_text(operands[0], own)
        case Logic(operator, operands):
            return f" {operator} ".join(to_text(operand, own + 1) for operand in operands)
        case Conditional(then, condition, otherwise):
            return f"{to_text(then, OR)} if {to_text(condition, OR)} else {to_text(otherwise)}"
    raise AssertionError(node)
