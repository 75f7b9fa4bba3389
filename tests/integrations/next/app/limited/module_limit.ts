import { Limiter } from "@turnout/core/policy";

export const moduleLimit = Limiter({ concurrency: 1 });
