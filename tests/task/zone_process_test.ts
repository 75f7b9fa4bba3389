// The packed package on Node, with zone.js loaded first, as in Angular.
import { assertEquals } from "@std/assert";
import { installPackage } from "../package/install.ts";

const PROGRAM = `
  const { Err, Job, Jobs, Ok, Task, Tasks } = await import("@turnout/core");
  const { Limiter, Memo } = await import("@turnout/core/policy");
  const other = (await import("node:module")).createRequire(import.meta.url)("@turnout/core");
  const turn = () => new Promise((resolve) => setTimeout(resolve));
  const tasks = {
    ended: () => Task.fail("Down"),
    pending: () => Task.fromPromise(turn()).map(() => 1),
    foreign: () => other.Task.fail("Down"),
    bug: () => Task.fromPromise(turn()).map(() => JSON.parse("{")),
  };
  const forms = {
    "Job.fromFallible": (task) => Job.fromFallible(task, String).run(),
    "Job.from": (task) => Job.from(task).run(),
    "Job tryMap": (task) => Job.succeed().tryMap(task, String).timeout(9000).run(),
    "Job map": (task) => Job.succeed().map(task).run(),
    "Job zip": (task) => Job.succeed().zip(task()).run(),
    "Job.within": (task) => Job.within(async (enter) => enter(task())).run(),
    "Job.scoped": (task) => Job.scoped(({ hold }) => hold(Job.from(task), task)).run(),
    "Jobs.all": (task) => Jobs.all([task(), Job.from(task)]).run(),
    "policies": (task) => Memo(task)().into(Limiter({ concurrency: 1 })).run(),
    "Task.fromFallible": (task) => Task.fromFallible(task, String),
    "Task.fromPromise": (task) => Task.fromPromise(task(), String),
    "Task.liftFallible": (task) => Task.liftFallible(task, String)(),
    "Task tryMap": (task) => Task.succeed().tryMap(task, String),
    "Task andThen": (task) => Task.succeed().andThen(task),
    "Task.within": (task) => Task.within((enter) => enter(task())),
    "Task.gen": (task) => Task.gen(function* () { return Ok(yield* task()); }),
    "Tasks.all": (task) => Tasks.all([task()]),
  };
  for (const [form, start] of Object.entries(forms)) {
    for (const [kind, task] of Object.entries(tasks)) {
      const text = await start(task).then(JSON.stringify, ({ name }) => name);
      console.log(form, kind, text);
    }
  }
  console.log(Promise.name);`;

Deno.test("Tasks and Jobs give the same under zone.js as without it", () => {
  const project = installPackage();
  project.link("zone.js", "tests");
  project.write({
    "plain.js": PROGRAM,
    "zoned.js": `import "zone.js/node";${PROGRAM}`,
  });
  const plain = project.run("node", "plain.js");
  assertEquals(
    plain.stdout.split("\n")[0],
    'Job.fromFallible ended {"ok":true,"value":{"ok":false,"error":"Down"}}',
  );
  assertEquals(project.run("node", "zoned.js"), {
    ...plain,
    stdout: plain.stdout.replace(/Promise\n$/, "ZoneAwarePromise\n"),
  });
});
