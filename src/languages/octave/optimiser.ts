import type { OptimiserCalling } from "../language.ts";
import { literal, matrix } from "./call.ts";

const EVALUATE = `% A new x gets the next sample, and a known x gets the one that it had.
function sample = next_sample(x, points)
  global paretocheck_seen paretocheck_asked
  key = sprintf('%.17g ', x);
  place = [find(strcmp(paretocheck_seen, key), 1), numel(paretocheck_seen) + 1];
  paretocheck_seen{place(1)} = key;
  paretocheck_asked(place(1)) = true;
  sample = points(mod(place(1) - 1, size(points, 1)) + 1, :);
end`;

const calling = (call: string) => `global paretocheck_seen paretocheck_asked
paretocheck_seen = {};
answer = {[], {}};
for generations = 1:generations
  rand('state', mod(seed, 2^32));
  randn('state', mod(seed, 2^32));
  paretocheck_asked = [];
  answer{2}{end + 1} = ${call};
  answer{1}(end + 1) = numel(paretocheck_seen);
  if sum(paretocheck_asked) < numel(paretocheck_seen)
    answer{1}(end) = -1;
  end
end`;

export const OPTIMISER: OptimiserCalling = {
  writeCall({ path: [name], target }, given) {
    const further = target.parameters.slice(1).map((parameter) => given.get(parameter.name) ?? "[]");
    const call = `feval(${[literal(name), "@(x) next_sample(x, points)", ...further].join(", ")})`;
    return { imports: [], setUp: EVALUATE.split("\n"), call: calling(call).split("\n") };
  },
  places: [["#items"], ["#output 2", "#rows"]],
  run: ({ calling: { setUp, call }, steps }) => [
    ...setUp,
    "% The samples, by the generation that asks for them.",
    "steps = {",
    ...steps.map((samples) => `  ${matrix(samples)}`),
    "};",
    "points = vertcat(steps{:});",
    ...call,
    "after_step = answer{2}(1:numel(steps));",
    "members = after_step{end};",
  ],
};
