import { PRELUDE, testEverywhere, testUntyped } from "./linters.ts";

const RULE = "no-result-to-react";

const JSX = `
declare const React: unknown;
declare global {
  namespace JSX {
    interface IntrinsicElements {
      p: { children?: unknown; title?: unknown };
    }
  }
}
declare const ids: number[];
`;

const testJsx = (name: string, body: string) =>
  testEverywhere(RULE, name, JSX + body);

/** Tests a file that starts with these directives. */
const testFile = (name: string, directives: string, body: string) =>
  testEverywhere(RULE, name, body, directives);

testJsx(
  "reports each type as a child",
  `
  async function later() { return find(); }
  declare function promised(): Promise<Option<number>>;
  void <p>{parse()}</p>; //! React cannot render this Result: take its content out with \`match\` or \`unwrapOr\`
  void <p>Found {find()}!</p>; //! React cannot render this Option: take its content out with \`match\` or \`unwrapOr\`
  void <>{None}</>; //! this Option
  void <p>{Ok(1)}</p>; //! this Result
  void <p>{save()}</p>; //! this Task: await it, and take its content out with \`match\` or \`unwrapOr\`
  void <p>{plan()}</p>; //! this Job: run it, and take its content out with \`match\` or \`unwrapOr\`
  void <p>{promised()}</p>; //! this promise of an Option
  void <p>{later()}</p>; //! typed: this promise of an Option
  void <p children={find()}></p>; //! this Option
  export const Name = ({ name }: { name: Option<string> }) =>
    <p>{name.map((text) => <p>{text}</p>)}</p>; //! this Option
`,
);

testJsx(
  "looks into branches and lists",
  `
  declare const maybe: Option<number> | undefined;
  void <p>{flag ? "none" : find()}</p>; //! this Option
  void <p>{flag && find()!}</p>; //! this Option
  void <p>{maybe ?? "none"}</p>; //! this Option
  void <p>{maybe || "none"}</p>; //! this Option
  void <p>{maybe && "some"}</p>;
  void <p>{(log(), parse())}</p>; //! this Result
  void <p>{[1, ...ids, [flag ? 1 : parse()], ,]}</p>; //! this Result
  void <p>{ids.map(parse)}</p>; //! this Result
  void <p>{ids.map((id) => {
    if (id < 0) return;
    return Some(id); //! this Option
  })}</p>;
`,
);

testJsx(
  "accepts content that was taken out, and other props",
  `
  type Tree = { children: Tree[] };
  function draw(tree: Tree): unknown { return tree.children.map(draw); }
  declare const odd: { map(): string };
  void <p title={find()}>{/* empty */}</p>;
  void <p>{find().unwrapOr(0)} {find().toNullable()} {parse().ok}</p>;
  void <p>{parse().match({ Ok: (n) => <p>{n}</p>, Err: () => null })}</p>;
  void <p>{ids.map((id) => <p>{id}</p>)} {ids.filter(find).length}</p>;
  void <p>{([] as Tree[]).map(draw)} {odd.map()} {fetch("/")}</p>;
`,
);

testFile(
  "reports what a function with the directive returns",
  "",
  `
  export async function result() {
    "use server";
    if (flag) return Err("no"); //! A server function cannot send this Result to the client: send its \`toJSON()\`
    if (signal.aborted) return;
    const inner = () => { return parse(); };
    return inner().ok ? find() : 1; //! this Option to the client: send its \`toNullable()\`
  }
  const task = async () => {
    'use strict';
    'use server';
    return save(); //! this Task to the client: await it, and send the Result's \`toJSON()\`
  };
  const job = async function () {
    "use server";
    return plan(); //! this Job to the client: run it, and send the Result's \`toJSON()\`
  };
  declare function promised(): Promise<Result<1, 2>>;
  const actions = {
    async promise() {
      "use server";
      return promised(); //! this promise of a Result
    },
    async nested() {
      "use server";
      const user = find();
      return {
        ...{ id: 1 },
        user, //! this Option
        all: [{ saved: await save() }], //! this Result
        sent: parse().toJSON(),
      };
    },
  };
  async function annotated(): Promise<Result<1, 2>> { //! this promise of a Result
    "use server";
    return JSON.parse("");
  }
`,
);

testFile(
  "accepts the wire form, and a string that is no directive",
  "",
  `
  export async function sent() {
    "use server";
    return flag ? (await save()).toJSON() : find().toNullable();
  }
  export async function late() {
    log();
    "use server";
    return parse();
  }
  export async function declared() {
    const one = 1;
    "use server";
    return parse();
  }
  export async function numbered() {
    1;
    "use server";
    return parse();
  }
  export async function inBlock() {
    if (flag) {
      "use server";
      return parse();
    }
  }
  export async function client() {
    "use client";
    return parse();
  }
  "use server";
`,
);

testFile(
  "reports what the exports of a file with the directive return",
  `"use server";`,
  `
  async function helper() { return parse(); }
  export async function sent() { return (await helper()).toJSON(); }
  export async function declared() { return parse(); } //! this Result
  export const arrow = async () => save(), one = 1; //! this Task
  export const block = Task.fn(function* () { return Ok(yield* save()); }); //! this Task
  export async function both() {
    "use server";
    return parse(); //! this Result
  }
  async function listed() { return find(); } //! this Option
  export { listed as renamed };
  export async function unannotated() { return await helper(); } //! typed: this Result
  export async function* stream() { return parse(); }
  export default async function () { return parse(); } //! this Result
  export type Sent = () => Result<1, 2>;
  export { Ok } from "@turnout/core";
`,
);

testUntyped(
  RULE,
  "follows a default export to its function",
  `"use server"; ${PRELUDE}
  const act = async () => parse(); //! this Result
  export default act;
`,
);
