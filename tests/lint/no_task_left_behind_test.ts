import { testEverywhere } from "./linters.ts";

const APIS = `
interface Tx { id: number }
type Run = <T>(work: (tx: Tx) => T) => Promise<Awaited<T>>;
type Lend = <T>(value: unknown, work: () => T) => T;
declare const db: { transaction: Run };
declare const mutex: { run: Run };
declare const lock: Lend;
declare const tracer: { startActiveSpan: Lend; startSpan: Lend };
declare const store: { run: Lend; with: Lend; request: Lend };
declare function write(tx?: Tx): Task<number, "down">;
`;

const test = (name: string, body: string) =>
  testEverywhere("no-task-left-behind", name, APIS + body);

test(
  "reports all, any and race, and names what to use",
  `
  void Task.within((enter) => db.transaction((tx) => enter(Tasks.all([write(tx), write(tx)])))); //! \`Tasks.all\` can leave Tasks running after the transaction or lock has ended: use \`Jobs.all\`, so that \`Job.within\` waits for them
  void Job.within((enter) => db.transaction((tx) => enter(Tasks.any([write(tx), write(tx)])))); //! use \`Jobs.any\`
  void Task.within((go) => db.transaction((tx) => go(Tasks.race([write(tx), write(tx)]).map(log)))); //! use \`Jobs.race\`
  void Task.within(async (enter) => await enter(Tasks.all([write(), write()]))); //! Tasks.all
  function tools() { return Tasks; }
  void Task.within((enter) => db.transaction((tx) => enter(tools().all([write(tx), write(tx)])))); //! typed: Tasks.all
  type Enter = (work: Task<unknown, "down">) => Promise<unknown>;
  const helper = (tx: Tx, enter: Enter) => enter(Tasks.all([write(tx), write(tx)])); //! Tasks.all
`,
);

test(
  "accepts the collections that wait",
  `
  void Task.within((enter) => db.transaction((tx) => enter(Tasks.settle([write(tx), write(tx)]))));
  void Task.within((enter) => db.transaction((tx) => enter(Tasks.validate([write(tx), write(tx)]))));
  void Job.within((enter) => db.transaction((tx) => enter(Jobs.all([write(tx), write(tx)]))));
  void Task.within((enter) => db.transaction(() => enter(Results.all([parse(), parse()]))));
`,
);

test(
  "looks into the blocks and callbacks that are written in the argument",
  `
  void Job.within((enter) => db.transaction((tx) => enter(Job.gen(function* () {
    yield* Tasks.all([write(tx), write(tx)]); //! Tasks.all
    return Job.from(() => Tasks.race([write(tx), write(tx)])); //! Tasks.race
  }))));
  void Task.within((enter) => db.transaction((tx) => enter(
    write(tx).andThen(() => Tasks.all([write(tx), write(tx)])), //! Tasks.all
  )));
`,
);

test(
  "accepts a collection that is outside enter",
  `
  const pay = () => Task.within((enter) => db.transaction((tx) => enter(write(tx))));
  void Tasks.all([pay(), Task.within((enter) => db.transaction((tx) => enter(write(tx))))]);
  void pay().andThen(() => Tasks.all([write(), write()]));
  const settings = Tasks.all([write(), write()]);
  void Task.within(async (enter) => {
    const before = await Tasks.any([write(), write()]);
    const result = await db.transaction((tx) => enter(settings.andThen(() => before).andThen(() => write(tx))));
    log(await Tasks.race([write(), write()]));
    return result;
  });
  function enter(work: unknown) {}
  enter(Tasks.all([write(), write()]));
  [log].forEach((go) => go(Tasks.all([write(), write()])));
`,
);

test(
  "reports a function, a Job or a constant of the file where enter gets it",
  `
  const block = Task.fn(function* (tx: Tx) { return Ok(yield* Tasks.all([write(tx), write(tx)])); });
  function declared() { return Tasks.any([write(), write()]); }
  function indirect(tx: Tx, n: number): Task<unknown, "down"> { return n ? indirect(tx, n - 1) : block(tx); }
  const job = Job.from(() => Tasks.race([write(), write()]));
  const sound = (tx: Tx) => write(tx);
  let changing = (): Task<unknown, "down"> => Tasks.all([write(), write()]);
  changing = write;
  void Job.within((enter) => db.transaction(async (tx) => {
    await enter(block(tx)); //! \`block\` uses \`Tasks.all\`, which can leave Tasks running
    await enter(write(tx).andThen(declared)); //! \`declared\` uses \`Tasks.any\`
    await enter(indirect(tx, 1)); //! \`indirect\` uses \`Tasks.all\`
    await enter(job.retry()); //! \`job\` uses \`Tasks.race\`
    const work = Tasks.all([write(tx), write(tx)]);
    const logged = work.map(log);
    await enter(logged); //! \`logged\` uses \`Tasks.all\`
    await enter(changing());
    await enter(((block: typeof sound) => block(tx))(sound));
    return await enter(sound(tx));
  }));
`,
);

test(
  "accepts a span or a store, unless a transaction or a lock is around it",
  `
  const both = () => Tasks.all([write(), write()]);
  void Task.within((enter) => tracer.startActiveSpan("a", async () => await enter(both())));
  void Task.within((enter) => tracer.startSpan({}, () => store.with(1, () => enter(both()))));
  void Task.within((enter) => store.run(1, () => enter(Tasks.all([write(), write()]))));

  void Task.within((enter) => db.transaction((tx) => store.run(tx, () => enter(both())))); //! Tasks.all
  void Task.within((enter) => store.run(1, () => db.transaction(() => enter(both())))); //! Tasks.all
  void Task.within((enter) => mutex.run(() => enter(both()))); //! Tasks.all
  void Task.within((enter) => store.request("lock", () => enter(both()))); //! Tasks.all
  void Task.within((enter) => lock("key", () => enter(both()))); //! Tasks.all
  void Task.within((outer) => db.transaction(() => outer(
    Task.within((enter) => store.run(1, () => enter(both()))), //! Tasks.all
  )));
`,
);
