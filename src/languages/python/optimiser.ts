import type { OptimiserCalling } from "../language.ts";
import { Names, wordSet } from "../syntax.ts";
import { RESERVED } from "./call.ts";
import { attribute, floats, keywords } from "./literals.ts";

const OWN = wordSet("asked counts evaluate flat home inspect islice length lock numbers places sets start threading");

const FLAT = `def flat(x):
    if isinstance(x, str) or not hasattr(x, "__len__") or getattr(x, "ndim", 1) == 0:
        return (repr(float(x) if isinstance(x, numbers.Real) else x),)
    return tuple(value for part in (x.items() if isinstance(x, dict) else x) for value in flat(part))`;

const calling = (subject: string, given: string, seedsNumpy: boolean) => `def call(points):
    places, asked, lock, home = {}, set(), threading.Lock(), os.getpid()

    # A new x gets the next sample, and a known x gets the one that it had.
    def evaluate(x):
        if os.getpid() != home:
            raise RuntimeError("evaluate was called in another process")
        x = flat(x)
        with lock:
            asked.add(x)
            return list(points[places.setdefault(x, len(places)) % len(points)])

    def start(generations):
        random.seed(seed)${seedsNumpy ? "\n        np.random.seed(seed % 2**32)" : ""}
        asked.clear()
        return ${subject}(${given})

    if inspect.isgeneratorfunction(${subject}):
        answers = islice(start(generations), generations + 1)
    else:
        answers = (start(length) for length in range(1, generations + 1))
    counts, sets = [], []
    for members in answers:
        sets.append([[float(value) for value in member] for member in members])
        counts.append(len(places) if len(asked) == len(places) else -1)
    return counts, sets`;

export const OPTIMISER: OptimiserCalling = {
  writeCall(outline, given) {
    const names = new Names(outline, new Set([...RESERVED, ...OWN]));
    const subject = outline.path.slice(1).reduce(attribute, names.subject());
    const hasNumpy = outline.containers.includes("array");
    const modules = ["inspect", "numbers", "os", "random", "threading", ...(hasNumpy ? ["numpy as np"] : [])];
    return {
      imports: [...modules.map((name) => `import ${name}`), "from itertools import islice"],
      setUp: ["", ...FLAT.split("\n")],
      call: calling(subject, ["evaluate", ...keywords([...given])].join(", "), hasNumpy).split("\n"),
      names: names.used,
    };
  },
  places: [[0], [1]],
  run: ({ calling: { setUp, call }, steps }) => [
    ...setUp,
    "",
    ...call,
    "",
    "# The samples, by the generation that asks for them.",
    "steps = [",
    ...steps.map((samples) => `    ${floats(samples)},`),
    "]",
    "after_step = call([point for step in steps for point in step])[1][: len(steps)]",
    "members = after_step[-1]",
  ],
};
