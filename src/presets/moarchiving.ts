import { DISTINCT_FRONT, MIN, presetsOf, type Text } from "./preset.ts";
import { pythonRuntime } from "./python.ts";

const { archive } = presetsOf({
  title: "moarchiving",
  prefix: "moarchiving",
  runtime: pythonRuntime(false),
  package: "moarchiving",
  landmark: "moarchiving",
});

/** Without a reference point, nothing is refused for lying beyond it. */
const archiving: Text = ({ constraints }) => `import moarchiving
archive = moarchiving.get_${constraints ? "cmo" : "mo"}_archive(n_obj=objectives)
def call(points):
    ${constraints ? "for point in points:\n        archive.add(point[:-1], point[-1])" : "archive.add(points[0]) if len(points) == 1 else archive.add_list(points)"}
    return list(archive)`;

const ACCEPTS = { maxSamples: 150, ...MIN, constraints: true, objectives: [2, 3, 4] };

export const MOARCHIVING = [
  archive("archive", "get_mo_archive, or get_cmo_archive", DISTINCT_FRONT, ACCEPTS, archiving),
];
