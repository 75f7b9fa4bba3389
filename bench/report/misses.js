// Our own targets are for the terminal. The manual shows only the figures.
import { runtimes } from "../runtimes.js";

const on = ({ runtime }) => `on ${runtimes[runtime].title}`;

/** Lists the figures of a run that miss their targets. */
export function listMisses(
  {
    speed = [],
    policy = [],
    json = [],
    scale = [],
    imports = [],
    size = [],
    types,
  },
) {
  const over = (name, figure, target) =>
    figure > target
      ? [`${name}: ${+figure.toFixed(2)}, against ${target}`]
      : [];
  return [
    ...speed.flatMap((row) =>
      over(`${row.workload} ${on(row)}`, row.toPeer, row.target)
    ),
    ...policy.flatMap((row) =>
      over(`${row.name} ${on(row)}`, row.ratio, row.target)
    ),
    ...json.flatMap((row) =>
      over(`${row.form} ${on(row)}`, row.ratio, row.target)
    ),
    ...imports.flatMap((row) =>
      over(`import ${on(row)}`, row.ratio, row.target)
    ),
    ...size.flatMap((row) =>
      over(`${row.names} from ${row.specifier}`, row.gzipped, row.ceiling)
    ),
    ...scale.filter((row) => !row.met).map((row) =>
      `${row.name} ${on(row)}: ${row.kind}`
    ),
    ...types ? over("instantiations", types.ratio, types.budget) : [],
  ];
}
