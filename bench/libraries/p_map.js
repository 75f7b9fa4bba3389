import pMap from "p-map";
import { CONCURRENCY, load } from "../domain.js";

export const read = (value) => ({ value });

export const forms = {
  "tasks-all": { pMap: (ids) => pMap(ids, load) },
  "jobs-traverse": {
    pMap: (ids) => pMap(ids, load, { concurrency: CONCURRENCY }),
  },
};
