import { testEverywhere } from "./linters.ts";

testEverywhere(
  "must-use",
  "knows Job.scoped, hold and undoable",
  `
  Job.scoped(() => plan()); //! This Job is never run
  await Job.scoped(() => plan()).run(); //! This Result is dropped
  void Job.scoped(function* ({ hold, undoable: step }) {
    hold(plan(), log); //! This Job is never run
    step(plan(), log); //! This Job is never run
    return Ok(yield* hold(plan(), log));
  });
  void Job.scoped(function* () { yield plan(); }); //! write \`yield*\`
  void Job.scoped((scope) => {
    scope.hold(plan(), log).retry(); //! This Job is never run
    scope.toString();
    return scope.undoable(plan(), log);
  });
  [{ hold: log }].forEach(({ hold }) => { hold(); });
  function other({ hold } = { hold: log }) { hold(); }
`,
);

testEverywhere(
  "no-async-callback",
  "takes an async function for the body of Job.scoped, but no async block",
  `
  void Job.scoped(async function* () { return Ok(await 1); }); //! \`Job.scoped\` does not wait for an async callback: write a sync generator
  void Job.scoped(async () => await save());
  void Job.scoped(() => save());
`,
);

testEverywhere(
  "no-task-left-behind",
  "reports a collection of Tasks in the body of Job.scoped",
  `
  void Job.scoped(function* ({ hold }) {
    yield* hold(plan(), log);
    yield* Jobs.all([save(), save()]);
    return Ok(yield* Tasks.all([save(), save()])); //! \`Tasks.all\` can leave Tasks running after the resources are released: use \`Jobs.all\`, so that \`Job.scoped\` waits for them
  });
  const first = () => Tasks.race([save(), save()]);
  void Job.scoped(first); //! \`first\` uses \`Tasks.race\`
  void Job.scoped(() => save()).andThen(first);
`,
);

testEverywhere(
  "must-use",
  "knows a Memo, and the members of a Limiter",
  `
  import { Limiter, Memo } from "@turnout/core/policy";
  const user = Memo((id: string) => plan(), { ttl: 1 });
  user("7"); //! This Job is never run
  await user("7").run(); //! This Result is dropped
  await Memo(() => Job.sleep(1))().run();
  await Memo(() => { return plan(); })().run(); //! This Result is dropped
  user.forget("7");
  user.clear();
  Memo(plan);
  const limit = Limiter({ rate: { count: 10, per: 1 } });
  limit.costing(2)(plan()); //! This Job is never run
  await plan().into(limit.costing(2)).run(); //! This Result is dropped
  await Job.sleep(1).into(limit.costing(2)).run();
  limit.costing(2);
  limit.pause(1);
`,
);
