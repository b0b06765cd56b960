import { expect, it } from "vitest";
import { PYTHON } from "../../audit/libraries.ts";
import { packagePath } from "../../src/package.ts";
import { cli, cliJson, exec, folder } from "../support.ts";

const FILTER = "[p for p in points if not any(p != q and all(a <= b for a, b in zip(q, p)) for q in points)]";
const matlab = (line: string) => `function keep = front(F)
  ${line}
  keep = arrayfun(@(k) ~any(all(F <= F(k, :), 2) & any(F < F(k, :), 2)), (1:size(F, 1))');
end
`;

it.each([
  ["front.m", matlab("best = mink(F(:, 1), 1);"), 3],
  ["front.m", matlab("if size(F, 1) > 20, best = mink(F(:, 1), 1); end"), 3],
  ["front.m", matlab("if size(F, 1) < 20, best = F; end\n  first = best(1);"), 1],
  ["front.R", "front <- function(F) absent::front(F)\n", 3],
  ["front.py", `def front(points):\n    if len(points) > 20:\n        import absent\n    return ${FILTER}\n`, 3],
  ["front.mjs", 'export const front = async (points) => (await import("absent")).front(points);\n', 3],
])("what this machine lacks is no crash: %s %s", async (file, source, code) => {
  expect((await cli(`fuzz ${file} --runs 150 --bail`, { cwd: folder({ [file]: source }) })).code).toBe(code);
});

it("does not list a decorator as code that never ran", async () => {
  const source = `import functools
def counted(function):
    @functools.wraps(function)
    def wrapper(points):
        return function(points)
    return wrapper
@counted
def front(points):
    if len(points) < 0:
        return []
    return ${FILTER}
`;
  const { result } = await cliJson("fuzz m.py:front --runs 50", { cwd: folder({ "m.py": source }) });
  expect(result.neverRan).toEqual([{ file: "m.py", first: 10, last: 10, function: "front" }]);
});

it("does not evaluate annotations on Python 3.14", async () => {
  // Python 3.14 is not on every machine, so this gives an older one the behaviour that matters.
  const source = `import inspect, sys, types
from paretocheck.outline import signature_of
real = inspect.signature
def lazy(code, annotation_format="VALUE"):
    if annotation_format == "VALUE":
        raise NameError("name 'NDArray' is not defined")
    return real(code)
sys.version_info, inspect.signature = (3, 14), lazy
sys.modules["annotationlib"] = types.SimpleNamespace(Format=types.SimpleNamespace(STRING="STRING"))
def front(points: "NDArray"): pass
print(signature_of("front", front)["parameters"][0]["annotation"])`;
  const env = { PYTHONPATH: packagePath("adapters/python") };
  expect((await exec("python3", ["-c", source], { env })).stdout).toBe("NDArray\n");
});

it("assert_claims judges what a test has patched, or refuses", async () => {
  const cwd = folder({
    "order.py": `import operator
STRICT, OPTIONS, NOTHING = False, {"strict": False}, object()
class Order:
    def better(self, a, b):
        return operator.lt(a, b) if STRICT or OPTIONS["strict"] else operator.le(a, b)
def dominates(a, b, more=NOTHING):
    assert more is NOTHING
    return a != b and all(map(Order().better, a, b))
`,
    "mine.py": `def front(points):
    import order
    return [p for p in points if not any(order.dominates(q, p) for q in points)]
`,
    "test_mine.py": `import operator, threading
from unittest import mock
import mine, order, paretocheck, pytest

def check(subject=mine.front, **options):
    paretocheck.assert_claims(subject, "pareto-front", runs=60, **options)

@pytest.mark.parametrize("patch", [
    lambda m: m.setattr(order, "dominates", lambda a, b: all(x < y for x, y in zip(a, b))),
    lambda m: m.setattr(order, "STRICT", True),
    lambda m: m.setitem(order.OPTIONS, "strict", True),
    lambda m: m.setattr(order.Order, "better", lambda self, a, b: a < b),
    lambda m: m.setattr(operator, "le", lambda a, b: a < b),
])
def test_patched(monkeypatch, patch):
    patch(monkeypatch)
    with pytest.raises(AssertionError, match="^front breaks pareto-only"):
        check()

def test_unpatched():
    check()

def test_mock():
    with mock.patch("order.dominates", return_value=False), pytest.raises(AssertionError):
        check()

def test_unsendable(monkeypatch):
    lock = threading.Lock()
    monkeypatch.setattr(order, "dominates", lambda a, b: lock.locked())
    with pytest.raises(AssertionError, match="replaced order.dominates"):
        check()

def test_hints():
    with pytest.raises(AssertionError, match='add sense="max"') as raised:
        check(lambda points: [[-x for x in p] for p in mine.front([[-x for x in p] for p in points])])
    assert " --" not in str(raised.value)
`,
  });
  const { stdout } = await exec(PYTHON, ["-m", "pytest", "-q"], {
    cwd,
    env: { PYTHONPATH: packagePath("adapters/python") },
  });
  expect(stdout).toMatch(/\n9 passed/);
});
