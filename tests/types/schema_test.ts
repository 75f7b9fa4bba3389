import {
  type DecodeError,
  Ok,
  type OkOf,
  type Result,
  type Task,
} from "@turnout/core";
import { pipe, result } from "@turnout/core/fn";
import {
  type Brand,
  brand,
  type BrandConstructor,
  fromAsyncSchema,
  fromSchema,
  type SchemaOutput,
  type StandardSchema,
} from "@turnout/core/schema";
import {
  assertType,
  compiles,
  type Equal,
  expectType,
  given,
} from "./helpers.ts";

compiles("fromSchema and fromAsyncSchema give the schema's output", () => {
  const schema = given<StandardSchema<{ id: number }>>();
  expectType(fromSchema(schema)).toBe<
    (input: unknown) => Result<{ id: number }, DecodeError>
  >();
  expectType(fromAsyncSchema(schema)).toBe<
    (input: unknown) => Task<{ id: number }, DecodeError>
  >();
  assertType<Equal<SchemaOutput<typeof schema>, { id: number }>>();

  const either = given<StandardSchema<string> | StandardSchema<number>>();
  expectType(fromSchema(either)(1)).toBe<
    Result<string | number, DecodeError>
  >();
});

compiles("fromSchema infers from validate when no types are declared", () => {
  const text = {
    "~standard": {
      version: 1,
      vendor: "test",
      validate: (value: unknown) =>
        typeof value === "string" ? { value } : { issues: [{ message: "No" }] },
    },
  } as const;
  expectType(fromSchema(text)(1)).toBe<Result<string, DecodeError>>();
  expectType(fromAsyncSchema(text)(1)).toBe<Task<string, DecodeError>>();
});

compiles(
  "fromSchema resolves in generic code",
  () => <T, S extends StandardSchema>(ofT: StandardSchema<T>, schema: S) => {
    expectType(fromSchema(ofT)(1)).toBe<Result<T, DecodeError>>();
    expectType(fromAsyncSchema(ofT)(1)).toBe<Task<T, DecodeError>>();
    expectType(fromSchema(schema)(1)).toBe<
      Result<SchemaOutput<S>, DecodeError>
    >();
  },
);

compiles("fromSchema refuses what is no Standard Schema", () => {
  const validate = () => ({ value: 1 });
  // @ts-expect-error: a bare function
  fromSchema(validate);
  // @ts-expect-error: an unknown version
  fromAsyncSchema({ "~standard": { version: 2, vendor: "", validate } });
});

const Int = brand("Int", (n: number) => Number.isInteger(n));
const Positive = brand("Positive", (n: number) => n > 0, () => "NotPositive");
const Even = brand(
  "Even",
  (n: number) => n % 2 === 0,
  (n) => ({ _tag: "Odd", n }),
);
const Email = brand("Email", (text: string) => text.includes("@"));
type Int = Brand<number, "Int">;
type Positive = Brand<number, "Positive">;
type Odd = { _tag: "Odd"; n: number };

compiles("brand infers the name, the base type and the literal error", () => {
  expectType(Int).toBe<BrandConstructor<number, "Int", DecodeError>>();
  expectType(Positive(1)).toBe<Result<Positive, "NotPositive">>();
  expectType(Even(2)).toBe<Result<Brand<number, "Even">, Odd>>();
  expectType([1].map(Int)).toBe<Result<Int, DecodeError>[]>();
  assertType<Equal<OkOf<ReturnType<typeof Int>>, Int>>();
});

compiles("a brand is its base type, and nothing else is the brand", () => {
  given<Int>() satisfies number;
  // @ts-expect-error: not checked
  1 satisfies Int;
  // @ts-expect-error: another brand
  given<Positive>() satisfies Int;
  // @ts-expect-error: the wrong base type
  void Int("1");
  // @ts-expect-error: the wanted type cannot add a brand
  void (Positive(1) satisfies Result<Int & Positive, unknown>);
  // @ts-expect-error: nor can it in the form of a union of names
  void (Positive(1) satisfies Result<
    Brand<number, "Int" | "Positive">,
    unknown
  >);
  // @ts-expect-error: a promise is always truthy
  brand("Late", (n: number) => Promise.resolve(n > 0));
});

compiles("brands add up through andThen", () => {
  const all = Ok(2).andThen(Int).andThen(Positive).andThen(Even);
  expectType(all).toBe<
    Result<
      Brand<number, "Int" | "Positive" | "Even">,
      DecodeError | "NotPositive" | Odd
    >
  >();
  all.unwrap() satisfies Int & Positive;
  given<Int & Positive>() satisfies Brand<number, "Int" | "Positive">;
});

compiles("a brand can demand another", () => {
  const Port = brand("Port", (n: Int) => n < 65536);
  Int(80).andThen(Port).unwrap() satisfies Brand<number, "Int" | "Port">;
  // @ts-expect-error: not an Int yet
  void Port(80);
});

compiles("brand.validate joins the names and lists the errors", () => {
  const Count = brand.validate(Int, Positive, Even);
  expectType(Count(2)).toBe<
    Result<
      Brand<number, "Int" | "Positive" | "Even">,
      (DecodeError | "NotPositive" | Odd)[]
    >
  >();
  expectType(brand.validate(Int)(2)).toBe<Result<Int, DecodeError[]>>();
  // @ts-expect-error: the base types differ
  brand.validate(Int, Email);
  // @ts-expect-error: not a brand
  brand.validate(Int, (n: number) => Ok(n));
  // @ts-expect-error: nothing to join
  brand.validate();
});

compiles("brand resolves in generic code", () => <T>(items: T[]) => {
  const Filled = brand("Filled", (list: T[]) => list.length > 0, () => "Empty");
  expectType(Filled(items)).toBe<Result<Brand<T[], "Filled">, "Empty">>();
});

compiles("brands fit an annotation, a pipeline and an object", () => {
  const int: Result<Int, DecodeError> = Int(1);
  const both: Result<Int & Positive, DecodeError | "NotPositive"> = int.andThen(
    Positive,
  );
  expectType(pipe(int, result.andThen(Positive))).toBe<
    Result<Brand<number, "Int" | "Positive">, DecodeError | "NotPositive">
  >();

  type Span = { from: number; to: number };
  const Ordered = brand("Ordered", (span: Span) => span.from <= span.to);
  expectType(Ordered({ from: 1, to: 2 })).toBe<
    Result<Brand<Span, "Ordered">, DecodeError>
  >();
  return both;
});
